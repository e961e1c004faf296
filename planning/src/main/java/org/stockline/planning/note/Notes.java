package org.stockline.planning.note;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.stockline.api.error.Setting;
import org.stockline.planning.plan.Cause;

/** An item's remarks, with the text and the causes that its row shows. */
public record Notes(List<Remark> remarks, String text, Set<Cause> causes) {
    private static final Notes NONE = new Notes(List.of(), "", Set.of());

    /** Puts the remarks into words; {@code wording} names a setting. */
    public static Notes of(List<Remark> remarks, Function<Setting, String> wording) {
        if (remarks.isEmpty()) {
            return NONE;
        }
        Set<Cause> causes = EnumSet.noneOf(Cause.class);
        StringJoiner text = new StringJoiner(" ");
        for (Remark remark : remarks) {
            causes.add(remark.cause());
            text.add(remark.message().text(wording));
        }
        return new Notes(List.copyOf(remarks), text.toString(), Collections.unmodifiableSet(causes));
    }
}
