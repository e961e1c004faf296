package org.stockline.planning.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.text.Hint;
import org.stockline.tables.cell.Texts;

/** Collects all that a table lacks, so that one message can name it. */
public final class RequiredColumns {
    private final Table table;
    private final Header header;
    private final Schema schema;
    private final List<Message> lacks = new ArrayList<>();

    RequiredColumns(Table table, Header header, Schema schema) {
        this.table = table;
        this.header = header;
        this.schema = schema;
    }

    /**
     * Notes, unless it is {@code present}, the lack of {@code what}, which any column of {@code names} gives.
     *
     * @param what a string or a {@link Message}, as is {@code otherWays}
     */
    public RequiredColumns unless(boolean present, Object what, Object otherWays, String... names) {
        if (!present) {
            lacks.add(Message.of(
                    "no ", what, ": name its column with ", schema.setting("column", example(names)), otherWays, "."));
        }
        return this;
    }

    private String example(String... names) {
        List<String> filled = IntStream.range(0, header.row().width())
                .filter(place -> !table.isUsed(place) && !table.sample(place).isEmpty())
                .mapToObj(header.row()::cell)
                .toList();
        for (String own : filled) {
            Optional<String> guess = table.suggestion(own).filter(List.of(names)::contains);
            if (guess.isPresent()) {
                return guess.get() + "=" + Texts.quote(own);
            }
        }
        // The codes of a pivot table or a data frame stand first, under no header.
        if (lacks.isEmpty()
                && !table.isUsed(0)
                && header.row().cell(0).isEmpty()
                && !table.sample(0).isEmpty()) {
            return names[0] + "=#1";
        }
        return names[0] + "="
                + filled.stream()
                        .filter(own -> schema.mentions(own, names[0]))
                        .findFirst()
                        .map(Texts::quote)
                        .orElse("HEADER");
    }

    /** Refuses the table if it lacks anything. */
    public void check() {
        if (!lacks.isEmpty()) {
            String joint = lacks.size() == 1 ? " " : "\n  ";
            Object[] all = lacks.stream().map(lack -> Message.of(joint, lack)).toArray();
            throw new InvalidInputException(
                    table.file().name(),
                    Message.of("has", Message.of(all), new Hint(Message.of(joint.charAt(0), header.describe()))));
        }
    }
}
