/** Annotates a column of a Spark DataFrame. */
@NullMarked
package dev.lafz.spark;

import org.jspecify.annotations.NullMarked;
