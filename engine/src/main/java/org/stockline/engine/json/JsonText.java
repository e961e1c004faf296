package org.stockline.engine.json;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.stockline.api.error.InvalidInputException;

/** The characters of a JSON file, in whichever encoding an editor or a shell saved it. */
final class JsonText {
    static final int MAX_BYTES = 8 << 20;

    private JsonText() {}

    static String read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        requireWithinLimit(bytes.length);
        Charset charset = unicodeForm(bytes);
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (charset.equals(StandardCharsets.UTF_8)) {
                // What older Windows editors save. Only names can hold such bytes, so no figure depends on it.
                return new String(bytes, Charset.forName("windows-1252"));
            }
            throw new InvalidInputException("", "The file is cut short or is not text. Save it again as UTF-8.");
        }
    }

    static void requireWithinLimit(int length) {
        if (length > MAX_BYTES) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "",
                    "The JSON is larger than the limit of 8 MiB. Split it, or use plan for a catalogue.");
        }
    }

    /** JSON starts with an ASCII character, so a byte-order mark or the places of zero bytes give the form away. */
    private static Charset unicodeForm(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
