/** The experiments of the papers behind the published methods, repeated on the public data. */
@Internal
@NullMarked
package dev.lafz.lab.experiment;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
