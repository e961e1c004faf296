package org.stockline.planning.input.cell;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.table.DateOrder;
import org.stockline.tables.cell.Texts;

/** What the dates of one column, taken together, show about the order of their parts. */
public final class DateEvidence {
    private final Set<DateOrder> possible = EnumSet.allOf(DateOrder.class);
    private final Set<DateOrder> givingFirsts = EnumSet.of(DateOrder.DMY, DateOrder.MDY);
    private final Set<Integer> firsts = new HashSet<>();
    private String provingDate = "";
    private String contradiction = "";
    private String doubtful = "";
    private boolean allDotted = true;

    /** Takes one cell into account. */
    public void add(String text, long line) {
        DateParts parts = new DateParts(text);
        if (!parts.valid || parts.count != 3 || parts.month > 0 || parts.widths[0] > 2) {
            return;
        }
        // A two-digit year comes first only in the padded form with hyphens, 24-01-31.
        boolean mayStartWithYear = parts.separator == '-' && parts.widths[1] == 2 && parts.widths[2] == 2;
        Set<DateOrder> fitting = EnumSet.noneOf(DateOrder.class);
        int reading = Dates.NONE;
        boolean differs = false;
        for (DateOrder order : DateOrder.values()) {
            int day = order != DateOrder.YMD || mayStartWithYear ? Dates.read(parts, order) : Dates.NONE;
            if (day != Dates.NONE) {
                fitting.add(order);
                differs |= reading != Dates.NONE && day != reading;
                reading = day;
                if (givingFirsts.contains(order) && LocalDate.ofEpochDay(day).getDayOfMonth() == 1) {
                    firsts.add(day);
                } else if (Dates.isPlausible(day)) {
                    givingFirsts.remove(order);
                }
            }
        }
        if (fitting.isEmpty() || !contradiction.isEmpty()) {
            return;
        }
        allDotted &= parts.separator == '.';
        if (differs && doubtful.isEmpty()) {
            doubtful = place(text, line);
        }
        if (possible.retainAll(fitting)) {
            if (possible.isEmpty()) {
                contradiction = place(text, line);
            } else {
                provingDate = place(text, line);
            }
        }
    }

    private static String place(String text, long line) {
        return Texts.quote(text) + " (line " + line + ")";
    }

    /** Returns the order that this column proves, if it proves one. */
    public Optional<DateOrder> proven() {
        return possible.size() == 1 ? Optional.of(possible.iterator().next()) : Optional.empty();
    }

    /** Returns the order to read the column in, given what its neighbours prove; nothing if it stays open. */
    public Optional<DateOrder> order(Set<DateOrder> neighbours) {
        if (possible.size() <= 1 || doubtful.isEmpty()) {
            return possible.stream().findFirst();
        }
        if (neighbours.size() == 1 && possible.containsAll(neighbours)) {
            return neighbours.stream().findFirst();
        }
        // Whoever writes dates with points puts the day first.
        return allDotted ? Optional.of(DateOrder.DMY) : Optional.empty();
    }

    /** Returns the only order that makes each of at least three dates the first of a month, if there is one. */
    public Optional<DateOrder> orderOfFirsts() {
        return givingFirsts.stream().findFirst().filter(any -> givingFirsts.size() == 1 && firsts.size() > 2);
    }

    /** Says why the order stays open, and what settles it. */
    public Message problem() {
        String cause = possible.isEmpty()
                ? "mixes two orders of day and month: " + provingDate + " and " + contradiction
                : "has ambiguous dates: nothing shows which part of " + doubtful + " is the day";
        return Message.of(cause + ". Settle it with ", Setting.of("dateOrder", "dmy", "mdy", "ymd"), ".");
    }
}
