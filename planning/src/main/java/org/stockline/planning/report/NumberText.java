package org.stockline.planning.report;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.stockline.engine.text.Figures;
import org.stockline.planning.review.Words;

/** The launcher's {@link Figures}, set for reading: with separators of thousands and a true minus sign. */
public final class NumberText {
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(\\d{3})+\\.)");

    private NumberText() {}

    /** Returns a count: {@code 12,500}. */
    public static String whole(long count) {
        return Words.whole(count).replace('-', '−');
    }

    /** Returns a count with its noun: {@code 1 unit}, {@code 2 units}. */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    /** Returns a count with a noun whose plural is irregular. */
    public static String count(long count, String one, String many) {
        return whole(count) + " " + (count == 1 ? one : many);
    }

    /** Returns money, a rate or a mean: {@code 1,138.15}, {@code 0.00431}. */
    public static String amount(double value) {
        return grouped(Figures.amount(value));
    }

    /** Returns a sum of money or orders, without the decimals of a large one: {@code 1,138}, {@code 38.15}. */
    public static String total(double value) {
        return Math.abs(value) < 1000
                ? amount(value)
                : String.format(Locale.ROOT, "%,.0f", value).replace('-', '−');
    }

    /** Returns a change in such a sum, with its sign. */
    public static String signedTotal(double value) {
        return (value > 0 ? "+" : "") + total(value);
    }

    /** Returns one decimal: {@code 12.5}. */
    public static String tenths(double value) {
        return String.format(Locale.ROOT, "%,.1f", value);
    }

    /** Returns a share as a percentage with one decimal: {@code 12.5%}. */
    public static String share(double share) {
        return tenths(100 * share) + "%";
    }

    /** Returns a relative change, with its sign: {@code +12.5%}, or {@code 0.0%} for one too small to show. */
    public static String change(double share) {
        return Math.abs(share) < 0.0005 ? "0.0%" : (share < 0 ? "−" : "+") + share(Math.abs(share));
    }

    /**
     * Returns what follows a simulated figure: the half-width of its 95% interval. Returns nothing if the interval is
     * too small to matter, which is when it is narrower than the figure's last digit.
     */
    public static String interval(double value, double halfWidth, DoubleFunction<String> show) {
        return halfWidth > 0 && 2 * halfWidth >= lastDigit(show.apply(value))
                ? " ± " + show.apply(halfWidth).replace("+", "")
                : "";
    }

    /** Returns a fill rate or other share, or a dash if there is none. */
    public static String percent(OptionalDouble share) {
        return share.isPresent() ? Figures.percent(share.getAsDouble()) : "–";
    }

    /** Returns the gap between two shares: {@code +2.5 points}. */
    public static String points(double difference) {
        return change(difference).replace("%", " points");
    }

    /** Returns what the last digit of a figure counts: 0.01 for {@code 1,138.15}, and 0.001 for {@code 12.5%}. */
    private static double lastDigit(String figure) {
        BigDecimal digits = new BigDecimal(figure.replace('−', '-').replaceAll("[,%]", ""));
        return digits.ulp().doubleValue() / (figure.endsWith("%") ? 100 : 1);
    }

    /** Sets a figure that is already rounded. */
    public static String grouped(String figure) {
        return THOUSANDS
                .matcher(figure.startsWith("-") ? "−" + figure.substring(1) : figure)
                .replaceAll(",");
    }
}
