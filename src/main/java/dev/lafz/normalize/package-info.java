/** Brings the many ways of typing Urdu to one spelling, and maps offsets back to the original. */
@NullMarked
package dev.lafz.normalize;

import org.jspecify.annotations.NullMarked;
