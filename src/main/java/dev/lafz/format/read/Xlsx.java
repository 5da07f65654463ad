package dev.lafz.format.read;

import java.io.IOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** An Excel workbook: the rows of every sheet that has the text, in order. */
final class Xlsx implements Reading {
  @Override
  public boolean recognizes(Source source) throws IOException {
    return source.isZip() && source.office().main().startsWith("xl/");
  }

  @Override
  public Items open(Source source) throws IOException {
    if (!source.office().main().matches("xl/.*\\.xml")) {
      throw source.refusal("not an XLSX workbook; save it as XLSX or CSV");
    }
    return new Sheets(source, new Workbook(source));
  }

  @Override
  public boolean hasRows() {
    return true;
  }

  private static final class Sheets implements Items {
    private final Source source;
    private final Workbook workbook;
    private final Iterator<Workbook.Sheet> sheets;
    private Items current = () -> null;
    private boolean found;

    Sheets(Source source, Workbook workbook) {
      this.source = source;
      this.workbook = workbook;
      sheets = workbook.sheets().iterator();
    }

    @Override
    public @Nullable Item next() throws IOException {
      Item item = current.next();
      while (item == null && sheets.hasNext()) {
        RowDocuments rows = open(sheets.next());
        if (rows.hasText()) {
          found = true;
          current = rows;
        } else if (!found && !sheets.hasNext()) {
          // No sheet has the text, so the first one says what is wrong.
          current = open(workbook.sheets().get(0));
        } else {
          continue;
        }
        item = current.next();
      }
      return item;
    }

    private RowDocuments open(Workbook.Sheet sheet) throws IOException {
      String name =
          workbook.sheets().size() == 1 ? source.name() : source.name() + ":" + sheet.name();
      return new RowDocuments(source, name, new Table(source, workbook.rows(sheet), null));
    }
  }
}
