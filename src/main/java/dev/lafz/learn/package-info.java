/** Linear-chain models over integer features: their weights, their decoder and their trainers. */
@Internal
@NullMarked
package dev.lafz.learn;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
