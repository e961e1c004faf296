package org.stockline.planning.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.history.PeriodHeaders.PeriodColumn;
import org.stockline.tables.cell.Texts;

/** Chooses the demand among blocks of period columns, such as "Quantity" and "Value EUR". */
record PeriodBlocks(String file, List<PeriodColumn> columns, Consumer<Message> warnings) {
    static final String QUANTITY_WORDS = "qty|quantity|quantities|units|pcs|pieces|demand|usage|consumption|issues|sold"
            + "|menge|absatz|stück|verbrauch|quantité|qté|cantidad|unidades|quantità|aantal|quantidade";

    private static final String FUTURE_WORDS = "forecasts?|fcst|budget|plan|planned|target|prognose";
    private static final Pattern FUTURE = words(FUTURE_WORDS);
    private static final Pattern QUANTITY = words(QUANTITY_WORDS);
    private static final Pattern MONEY = Pattern.compile(
            words("values?|revenue|turnover|amount|price|costs?|cogs|margin|profit|eur|usd|gbp|chf|umsatz|wert|preis"
                                    + "|valeur|montant|importe|valor|valore|omzet|waarde")
                            .pattern()
                    + "|\\p{Sc}");
    private static final Pattern OTHER = words(FUTURE_WORDS + "|stock|inventory|on hand"
            + "|receipts|received|purchases|purchased|returns|returned|total|average|avg|ytd|bestand|summe");

    private static Pattern words(String choices) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:" + choices + ")(?!\\p{L})");
    }

    /** Returns whether a header speaks of quantities, money or stock. */
    static boolean namesMeasure(String header) {
        return Stream.of(QUANTITY, MONEY, OTHER)
                .anyMatch(words -> words.matcher(header).find());
    }

    /** Returns the columns of the block that the user has named, or else of the one that the labels point to. */
    List<PeriodColumn> choose(@Nullable String named) {
        List<String> all = columns.stream().map(PeriodColumn::block).distinct().toList();
        if (named != null) {
            List<PeriodColumn> chosen = in(block -> block.equalsIgnoreCase(Texts.clean(named)));
            chosen = chosen.isEmpty() ? in(block -> Texts.key(block).equals(Texts.key(named))) : chosen;
            if (chosen.isEmpty()) {
                throw refusal(
                        "has no block of periods labelled " + Texts.quote(named) + ". Leave out ",
                        Setting.of("block"),
                        all.equals(List.of("")) ? "." : ", or give one of " + quoted(all) + ".");
            }
            return chosen;
        }
        // A lone text that starts above the middle of one run of periods is a centred title.
        boolean isTitle = all.size() == 2
                && all.get(0).isEmpty()
                && !overlap(all)
                && !FUTURE.matcher(all.get(1)).matches();
        List<String> possible = all.stream()
                .filter(block -> isTitle
                        || (!MONEY.matcher(block).find()
                                && !OTHER.matcher(block).find()))
                .toList();
        if (possible.isEmpty() && all.size() == 1) {
            // The only label may be no more than a title.
            warnings.accept(Message.of(file + ": the periods stand under " + quoted(all)
                    + ", but were read as units demanded. If they hold money or anything else, the plan is wrong."));
            return columns;
        }
        if (overlap(possible)) {
            possible = possible.stream()
                    .filter(block -> QUANTITY.matcher(block).find())
                    .toList();
        }
        if (possible.isEmpty() || overlap(possible)) {
            throw refusal(
                    "has blocks of periods under " + quoted(all) + ". Name the one that holds the units demanded with ",
                    Setting.of("block", "LABEL"),
                    ".");
        }
        List<String> others = new ArrayList<>(all);
        others.removeAll(possible);
        if (!others.isEmpty()) {
            warnings.accept(Message.of(
                    file + ": demand was read from the periods under " + quoted(possible)
                            + ", and not from those under " + quoted(others) + ". Choose another block with ",
                    Setting.of("block", "LABEL"),
                    "."));
        }
        return in(possible::contains);
    }

    /** Blocks that share no period, such as those of two halves of a year, are one history. */
    private boolean overlap(List<String> blocks) {
        Map<String, String> blockByPeriod = new HashMap<>();
        for (PeriodColumn column : in(blocks::contains)) {
            String earlier = blockByPeriod.put(column.label().text(), column.block());
            if (earlier != null && !earlier.equals(column.block())) {
                return true;
            }
        }
        return false;
    }

    private List<PeriodColumn> in(Predicate<String> isChosen) {
        return columns.stream().filter(column -> isChosen.test(column.block())).toList();
    }

    private static String quoted(List<String> blocks) {
        return Texts.list(
                blocks.stream()
                        .map(block -> block.isEmpty() ? "no label" : Texts.quote(block))
                        .toList(),
                10);
    }

    private InvalidInputException refusal(Object... problem) {
        return new InvalidInputException(file, Message.of(problem));
    }
}
