package org.stockline.api.text;

import java.io.Serializable;

/**
 * A part of a message that a form leaves out, since it shows the input and offers the choices itself.
 *
 * @param message a text or another message
 */
public record Hint(Serializable message) implements Serializable {
    /** A wording that hears which words of a text are hints. */
    public interface Listener {
        void worded(String hint);
    }
}
