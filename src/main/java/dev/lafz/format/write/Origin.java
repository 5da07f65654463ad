package dev.lafz.format.write;

import dev.lafz.format.read.RawDocument;
import java.util.List;

/**
 * Where a document came from.
 *
 * @param place names it uniquely in a run, which a row's own id need not
 * @param isRow whether it is a row of a table
 * @param meta the row's other fields
 */
public record Origin(String place, boolean isRow, List<RawDocument.Field> meta) {}
