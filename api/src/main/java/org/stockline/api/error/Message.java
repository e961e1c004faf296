package org.stockline.api.error;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.text.Hint;

/**
 * Sentences for a user, in which each {@link Setting} keeps its type. An application can so name its own flag or form
 * field where the library would name a method, or offer the suggested values as a choice. Immutable.
 *
 * @since 1.1
 */
public final class Message implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Strings, settings and hints, in the order of reading. */
    private final Serializable[] parts;

    private Message(Serializable[] parts) {
        this.parts = parts;
    }

    /**
     * Joins parts as they stand: {@code Message.of("Settle it with ", Setting.of("dateOrder", "dmy", "mdy"), ".")}.
     *
     * @param parts settings and other messages; anything else counts as its text
     */
    public static Message of(Object... parts) {
        List<Serializable> flat = new ArrayList<>(parts.length);
        for (Object part : parts) {
            if (part instanceof Message message) {
                Collections.addAll(flat, message.parts);
            } else {
                flat.add(part instanceof Setting || part instanceof Hint ? (Serializable) part : part.toString());
            }
        }
        return new Message(flat.toArray(Serializable[]::new));
    }

    /** Returns the settings that it names, in order. */
    public List<Setting> settings() {
        return Arrays.stream(parts)
                .flatMap(part -> part instanceof Hint hint ? of(hint.message()).settings().stream() : Stream.of(part))
                .filter(Setting.class::isInstance)
                .map(Setting.class::cast)
                .toList();
    }

    /** Returns the text, with each setting as {@code wording} puts it. */
    public String text(Function<? super Setting, String> wording) {
        StringBuilder text = new StringBuilder();
        for (Serializable part : parts) {
            if (part instanceof Hint hint) {
                String words = of(hint.message()).text(wording);
                if (wording instanceof Hint.Listener listener) {
                    listener.worded(words);
                }
                text.append(words);
            } else {
                text.append(part instanceof Setting setting ? wording.apply(setting) : part);
            }
        }
        return text.toString();
    }

    /** Returns the text in the library's own wording. */
    @Override
    public String toString() {
        return text(Setting::toString);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message message
                && toString().equals(message.toString())
                && settings().equals(message.settings());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }
}
