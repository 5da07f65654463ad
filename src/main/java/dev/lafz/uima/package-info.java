/**
 * The UIMA engines, a collection reader and an XMI writer. Engines are thin: the analysis is in the
 * task packages, whose models all engine instances share.
 */
@NullMarked
package dev.lafz.uima;

import org.jspecify.annotations.NullMarked;
