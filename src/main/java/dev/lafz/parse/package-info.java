/** Dependency trees. Start at {@link dev.lafz.parse.DependencyParser}. */
@NullMarked
package dev.lafz.parse;

import org.jspecify.annotations.NullMarked;
