package org.stockline.app.command;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.api.error.StocklineException;

/** Words the library's settings as the flags that make them. */
public final class Flags {
    /** The flags that are not their setting's name with hyphens. */
    private static final Map<String, String> IRREGULAR = Map.ofEntries(
            Map.entry("default", "--set"),
            Map.entry("blanks", "--blank"),
            Map.entry("decimalMark", "--decimal"),
            Map.entry("Plugins.Builder.addFolder", "--plugins"),
            Map.entry("notStocking", "--allow-not-stocking"),
            Map.entry("weighing", "--weigh"),
            Map.entry("approximation", "--approximate"),
            Map.entry("output", "-o"));

    private Flags() {}

    /** Returns the flag with its suggested values: {@code --date-order dmy, mdy or ymd}. */
    public static String of(Setting setting) {
        if (setting.name().equals("overlappingOrders")) {
            return setting.values().equals(List.of("true")) ? "no --one-order" : "--one-order";
        }
        if (setting.name().equals("heap")) {
            return "STOCKLINE_JAVA_OPTS=" + setting.choices();
        }
        String flag = IRREGULAR.get(setting.name());
        if (flag == null) {
            flag = "--" + setting.name().replaceAll("\\.|(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT);
        }
        return setting.values().isEmpty() ? flag : flag + " " + setting.choices();
    }

    /** Returns a failure's message, naming flags. */
    public static String text(StocklineException failure) {
        return failure instanceof InvalidInputException refusal
                ? refusal.message().text(Flags::of)
                : String.valueOf(failure.getMessage());
    }
}
