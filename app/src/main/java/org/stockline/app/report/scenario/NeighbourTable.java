package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.engine.analysis.Analysis;
import org.stockline.engine.analysis.Neighbourhood;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.text.Figures;
import org.stockline.planning.report.NumberText;

/** The middle of the {@link CostMap} as a table, for the keyboard and for paper. */
record NeighbourTable(Analysis analysis, Neighbourhood grid) {
    private static final int ROWS = 7;
    private static final int COLUMNS = 5;

    Element toElement() {
        Policy centre = analysis.best().orElse(analysis.result()).policy();
        List<Long> sizes = around(grid.sizes(), ScenarioText.size(centre), COLUMNS);
        Map<List<Long>, Neighbourhood.Cell> cells = grid.cells().stream()
                .collect(Collectors.toMap(
                        cell -> List.of(cell.policy().reorderPoint(), ScenarioText.size(cell.policy())), cell -> cell));
        String symbol = ScenarioText.sizeSymbol(centre.type());
        List<String> headings = sizes.stream()
                .map(size -> symbol + " = " + NumberText.whole(size))
                .toList();
        HtmlTable table = HtmlTable.ofFigures("neighbours", "", headings);
        List<Neighbourhood.Cell> shown = new ArrayList<>();
        for (long point : around(grid.reorderPoints(), centre.reorderPoint(), ROWS)) {
            List<Object> row = new ArrayList<>(List.of("r = " + NumberText.whole(point)));
            for (long size : sizes) {
                Neighbourhood.Cell cell = cells.get(List.of(point, size));
                row.add(content(cell, centre));
                if (cell != null) {
                    shown.add(cell);
                }
            }
            table.row(row.toArray());
        }
        boolean anyBroken =
                shown.stream().anyMatch(cell -> cell.brokenConstraint().isPresent());
        return Blocks.panel(
                "Neighbouring policies in figures",
                table.toElement(),
                Element.of(
                        "p.footnote",
                        "Each policy’s cost, and its fill rate below it."
                                + (anyBroken ? " Those struck out break a constraint." : ""),
                        Blocks.mark(shown.stream().map(Neighbourhood.Cell::method))));
    }

    /** Returns up to {@code count} of the values, evenly spaced, through the one nearest to the centre. */
    private static List<Long> around(List<Long> values, long centre, int count) {
        int middle = IntStream.range(0, values.size())
                .boxed()
                .min(Comparator.comparingLong(i -> Math.abs(values.get(i) - centre)))
                .orElseThrow();
        int stride = Math.max(1, values.size() / (2 * count));
        return IntStream.iterate(middle % stride, i -> i < values.size(), i -> i + stride)
                .boxed()
                .sorted(Comparator.comparingInt(i -> Math.abs(i - middle)))
                .limit(count)
                .sorted()
                .map(values::get)
                .toList();
    }

    private static Object content(Neighbourhood.@Nullable Cell cell, Policy centre) {
        if (cell == null) {
            return "–";
        }
        double halfWidth = cell.halfWidths().map(HalfWidths::cost).orElse(0.0);
        String tag = cell.brokenConstraint().isPresent() ? "s" : cell.policy().equals(centre) ? "mark" : "span";
        return List.of(
                Element.of(tag, Blocks.withInterval(cell.cost(), halfWidth, NumberText::amount)),
                Element.of("span.detail", Figures.percent(cell.measures().fillRate())));
    }
}
