/**
 * Facts about the script, and the scanner that cuts text where no model is needed to see a
 * boundary.
 */
@NullMarked
package dev.lafz.text;

import org.jspecify.annotations.NullMarked;
