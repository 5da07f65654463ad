/** How each task is trained, measured and compared. */
@Internal
@NullMarked
package dev.lafz.lab.task;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
