package dev.lafz.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks gzip to its very end. The JDK's stream stops in silence when the next member has not yet
 * come through a pipe, and when that member's header is damaged.
 */
final class GzipMembers extends GZIPInputStream {
  private static final int TRAILER_SIZE = 8;

  private final Packed packed;

  GzipMembers(InputStream in) throws IOException {
    this(new Packed(in));
  }

  private GzipMembers(Packed packed) throws IOException {
    super(packed, 1 << 16);
    this.packed = packed;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed.sinceFill = 0;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    if (count < 0 && inf.getRemaining() + packed.sinceFill > TRAILER_SIZE) {
      throw new ZipException("a member is followed by other data");
    }
    return count;
  }

  @Override
  public int available() throws IOException {
    return inf.getRemaining() > TRAILER_SIZE || packed.waiting() > 0 ? 1 : 0;
  }

  /** Always claims to have more, so that the JDK waits for the next header. */
  private static final class Packed extends FilterInputStream {
    /** How many bytes were read as trailers and headers since the inflater was last fed. */
    private long sinceFill;

    Packed(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      sinceFill += next < 0 ? 0 : 1;
      return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      sinceFill += Math.max(0, count);
      return count;
    }

    @Override
    public int available() {
      return 1;
    }

    int waiting() throws IOException {
      return in.available();
    }
  }
}
