package org.stockline.app.report.page;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.app.output.JsonOutput;
import org.stockline.engine.result.Method;
import org.stockline.planning.report.NameText;

/** The data of one chart. The page's script of the same {@code kind} hands it to the chart library. */
public final class Chart {
    private static final JsonProvider JSON = JsonOutput.PROVIDER;

    /** More than any label shows, and half of what a double would take. */
    private static final MathContext DIGITS = new MathContext(9);

    private final String kind;
    private final JsonObjectBuilder data = JSON.createObjectBuilder();

    public Chart(String kind) {
        this.kind = kind;
    }

    /** Returns the chart of each lead time's mean and middle 90%. */
    public static Chart ofLeadTimes(String unit, List<String> names, Stream<LeadTime> leadTimes) {
        Stream<List<Double>> ranges =
                leadTimes.map(time -> List.of(time.quantile(0.05), time.mean(), time.quantile(0.95)));
        return new Chart("leadTimeRanges").put("unit", unit).put("names", names).put("ranges", ranges.toList());
    }

    /** Adds a number, text, truth value or method, or a list or array of them. The exact method has no word. */
    public Chart put(String key, Object value) {
        data.add(key, toJson(value));
        return this;
    }

    /** Returns the chart under a title, with a caption that says how to read it. */
    public Element figure(String title, String caption, Object... marks) {
        return Element.of(
                "figure",
                Element.of("figcaption", Element.of("h3", title, List.of(marks)), Element.of("p", caption)),
                Element.of("div.chart")
                        .with("data-chart", kind)
                        .with("role", "img")
                        .with("aria-label", title),
                Element.data(data.build().toString()));
    }

    static JsonValue toJson(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? JSON.createValue(BigDecimal.valueOf(number).round(DIGITS))
                    : JsonValue.NULL;
        }
        if (value instanceof Number whole) {
            return JSON.createValue(whole.longValue());
        }
        if (value instanceof Boolean truth) {
            return truth ? JsonValue.TRUE : JsonValue.FALSE;
        }
        if (value instanceof Method method) {
            return JSON.createValue(method == Method.EXACT ? "" : NameText.inWords(method.id()));
        }
        if (value instanceof double[] numbers) {
            return toJson(Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof List<?> items) {
            JsonArrayBuilder array = JSON.createArrayBuilder();
            items.forEach(item -> array.add(toJson(item)));
            return array.build();
        }
        return JSON.createValue((String) value);
    }
}
