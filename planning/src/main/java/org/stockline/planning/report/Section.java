package org.stockline.planning.report;

import java.util.ArrayList;
import java.util.List;
import org.stockline.planning.plan.Totals;

/**
 * One topic of a summary. Each finding and note is a sentence or two.
 *
 * @param findings what to read before the tables, the most important first
 * @param explanation how to read the section, for a format that has room; may be empty
 * @param marks such as "partly simulated", which hold for all its figures
 * @param notes the caveats, to read after the tables
 */
public record Section(
        String key,
        String title,
        List<String> findings,
        String explanation,
        List<String> marks,
        List<FigureTable> tables,
        List<String> notes) {

    /** Collects the parts of a section. */
    static final class Builder {
        final List<String> findings = new ArrayList<>();
        final List<String> marks = new ArrayList<>();
        final List<FigureTable> tables = new ArrayList<>();
        final List<String> notes = new ArrayList<>();
        String explanation = "";

        /** Marks the section if these totals have terms that are not exact. */
        Builder markedFor(Totals totals) {
            if (totals.simulatedItems() > 0) {
                marks.add("partly simulated");
            }
            if (totals.approximateItems() > 0) {
                marks.add("partly approximate");
            }
            return this;
        }

        Section build(String key, String title) {
            List<FigureTable> filled =
                    tables.stream().filter(table -> !table.rows().isEmpty()).toList();
            List<String> distinct = marks.stream().distinct().toList();
            return new Section(key, title, List.copyOf(findings), explanation, distinct, filled, List.copyOf(notes));
        }
    }
}
