package org.stockline.app.output;

import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Consumer;

/** Indented JSON on a stream that stays open. */
public final class JsonOutput {
    /** Looked up once, because each lookup searches the module path. */
    public static final JsonProvider PROVIDER = JsonProvider.provider();

    private JsonOutput() {}

    /** Writes one document and a line end. */
    public static void write(Writer out, Consumer<JsonGenerator> document) throws IOException {
        JsonGenerator json = PROVIDER.createGeneratorFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
                .createGenerator(out);
        document.accept(json);
        json.flush();
        out.write('\n');
    }
}
