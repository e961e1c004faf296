package org.stockline.engine.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Require;
import org.stockline.engine.result.Note;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.text.Figures;

/**
 * A note whose text is put together only if somebody reads it, since most embedders never do.
 *
 * @param wording the text, in which {@code {}} stands for the figure, with its constraint if there is one
 */
public record WordedNote(Kind kind, Optional<Constraint> constraint, String wording, double figure) implements Note {
    @Override
    public String text() {
        return constraint
                .map(limit -> wording.replace("{}", limit.key() + " = " + Require.show(figure)))
                .orElseGet(() -> wording.replace("{}", Figures.amount(figure)));
    }

    /** Compares the text, since a stored note has only that. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WordedNote that
                && kind == that.kind
                && constraint.equals(that.constraint)
                && text().equals(that.text());
    }

    @Override
    public int hashCode() {
        return text().hashCode();
    }

    @Override
    public String toString() {
        return text();
    }
}
