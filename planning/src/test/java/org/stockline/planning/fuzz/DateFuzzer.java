package org.stockline.planning.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import org.stockline.planning.input.cell.DateEvidence;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.table.DateOrder;

/** Any text as a date and as a period's name. A plausible date must read back from how it is shown. */
public final class DateFuzzer {
    private DateFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        for (DateOrder order : DateOrder.values()) {
            int day = Dates.read(text, order);
            if (Dates.isPlausible(day) && Dates.read(Dates.show(day), order) != day) {
                throw new AssertionError(text + " is shown as " + Dates.show(day) + ", which reads differently");
            }
        }
        DateEvidence evidence = new DateEvidence();
        evidence.add(text, 1);
        if (evidence.order(Set.of(DateOrder.values())).isEmpty()
                && evidence.problem().settings().isEmpty()) {
            throw new AssertionError(text + " has no order, and no reason is given");
        }
        PeriodLabel.of(text);
    }
}
