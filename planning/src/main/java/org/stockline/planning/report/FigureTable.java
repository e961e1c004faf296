package org.stockline.planning.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Figures in named rows.
 *
 * @param headings that of the rows' names, and then one for each figure of a row
 */
public record FigureTable(String key, Kind kind, List<String> headings, List<Row> rows) {
    /** What a renderer may do with a table. */
    public enum Kind {
        PLAIN,
        /** The rows that matter most come first, so the rest may be cut off. */
        RANKING,
        /** Each row has one figure, which stands for itself. */
        KEY_FIGURES
    }

    /** How a row stands among the others. */
    public enum Style {
        PLAIN,
        BOLD,
        INDENTED
    }

    /** One row, with any {@code detail} to its name, and {@code marks} such as "approximate". */
    public record Row(String name, String detail, List<String> marks, Style style, List<Figure> figures) {
        static Row of(String name, List<Figure> figures) {
            return new Row(name, "", List.of(), Style.PLAIN, figures);
        }

        /** Returns the detail and the marks as one text. */
        public String remark() {
            return marks.isEmpty() ? detail : (detail + " (" + String.join(", ", marks) + ")").strip();
        }

        Row bold() {
            return new Row(name, detail, marks, Style.BOLD, figures);
        }
    }

    /** Takes rows with like figures. It leaves out a figure that no row has, and a count that is 0 in all. */
    static FigureTable of(String key, Kind kind, String heading, List<Row> rows) {
        List<Integer> columns = IntStream.range(
                        0, rows.isEmpty() ? 0 : rows.get(0).figures.size())
                .filter(i -> rows.stream().map(row -> row.figures.get(i)).anyMatch(FigureTable::isWorthShowing))
                .boxed()
                .toList();
        Stream<String> labels =
                columns.stream().map(i -> rows.get(0).figures.get(i).label());
        List<Row> shown = new ArrayList<>();
        for (Row row : rows) {
            List<Figure> figures = columns.stream().map(row.figures::get).toList();
            shown.add(new Row(row.name, row.detail, row.marks, row.style, figures));
        }
        return new FigureTable(
                key, kind, Stream.concat(Stream.of(heading), labels).toList(), List.copyOf(shown));
    }

    private static boolean isWorthShowing(Figure figure) {
        return figure.isKnown() && (figure.unit() != Unit.COUNT || figure.value() != 0);
    }

    static FigureTable ofKeyFigures(String key, List<Figure> figures) {
        List<Row> rows = figures.stream()
                .filter(Figure::isKnown)
                .map(one -> labelled(List.of(one)))
                .toList();
        return new FigureTable(key, Kind.KEY_FIGURES, List.of(), rows);
    }

    /** Returns the table with a row for each figure, and a column for each former row. */
    FigureTable transposed() {
        List<Row> turned = IntStream.range(0, headings.size() - 1)
                .mapToObj(i ->
                        labelled(rows.stream().map(row -> row.figures.get(i)).toList()))
                .toList();
        Stream<String> names =
                Stream.concat(Stream.of(headings.get(0)), rows.stream().map(Row::name));
        return new FigureTable(key, kind, names.toList(), turned);
    }

    private static Row labelled(List<Figure> alike) {
        Figure first = alike.get(0);
        Style style = Character.isLowerCase(first.label().charAt(0)) ? Style.INDENTED : Style.PLAIN;
        return new Row(first.label(), first.caveat(), List.of(), style, alike);
    }
}
