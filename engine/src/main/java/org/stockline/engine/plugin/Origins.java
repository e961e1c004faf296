package org.stockline.engine.plugin;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;

/** Names the place that a class came from, so that a user can find it. */
final class Origins {
    private Origins() {}

    /** Returns the class's module, else its jar or folder, else its own name. */
    static String of(Class<?> type) {
        if (type.getModule().isNamed()) {
            return type.getModule().getName();
        }
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null ? type.getName() : of(source.getLocation());
    }

    /** Returns a file's path, or any other URL as it is. */
    static String of(URL location) {
        try {
            return location.getProtocol().equals("file")
                    ? Path.of(location.toURI()).toString()
                    : location.toString();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return location.toString();
        }
    }
}
