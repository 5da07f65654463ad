/**
 * The list of tasks, and the plain pipeline that runs them over a document without UIMA. The
 * commands and Spark go through this list instead of naming each task.
 */
@Internal
@NullMarked
package dev.lafz.task;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
