package org.stockline.api.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** What older Windows programs save, and so what a text that is not Unicode is read as. */
public final class Windows1252 {
    public static final Charset CHARSET = Charset.forName("windows-1252");

    /** The start of a text that cannot be Windows-1252: a byte-order mark, or a zero byte. */
    private static final Pattern UNICODE = Pattern.compile("\357\273\277|\376\377|\377\376|.?\0");

    private Windows1252() {}

    /** Returns whether the bytes are no Unicode text. It consumes the stream, and leaves it open. */
    public static boolean isAssumedFor(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, 3);
        byte[] start = in.readNBytes(3);
        if (UNICODE.matcher(new String(start, StandardCharsets.ISO_8859_1)).lookingAt()) {
            return false;
        }
        in.unread(start);
        try {
            new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()).skip(Long.MAX_VALUE);
            return false;
        } catch (CharacterCodingException notUtf8) {
            return true;
        }
    }
}
