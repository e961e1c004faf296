package org.stockline.app.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.stockline.app.output.FitOutput;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.app.report.page.HtmlTable.Ranked;
import org.stockline.app.report.page.Page;
import org.stockline.app.report.page.Sources;
import org.stockline.planning.fit.FitResult;
import org.stockline.planning.fit.FittedLeadTime;
import org.stockline.planning.fit.SupplierFit;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;

/** The suppliers' lead times: together, side by side, and each against its own deliveries. */
public final class FitReport {
    private static final int MOST_COMPARED = 12;
    private static final int MOST_CHARTED = 240;
    private static final int MOST_LISTED = 2000;

    /** More thin histories than this are folded away, since their charts say little. */
    private static final int FEW = 6;

    private final FitResult result;
    private final SupplierFit all;
    private final List<SupplierFit> suppliers;

    private FitReport(FitResult result) {
        this.result = result;
        this.all = result.allSuppliers();
        this.suppliers = result.suppliers();
    }

    /** Returns the page about an order history. */
    public static Page of(FitResult result, Sources sources) {
        return new Page(
                "Lead times",
                "How long suppliers take",
                sources.names(),
                new FitReport(result).content(sources),
                List.of("comparison-charts.js", "fit-charts.js"));
    }

    private List<Element> content(Sources sources) {
        List<Element> content = new ArrayList<>(summary());
        content.addAll(Sources.pointerTo(result.warnings()));
        DeliveryChart charts = new DeliveryChart(result);
        if (suppliers.size() > 1) {
            content.add(
                    Blocks.section("Suppliers side by side", Blocks.columns(charts.figure(all), ranges()), table()));
        }
        content.add(eachSupplier(charts));
        content.addAll(ItemLeadTimes.section(result, MOST_LISTED));
        content.add(SkippedLines.section(result, MOST_LISTED));
        content.addAll(sources.warnings(result.warnings()));
        return content;
    }

    private List<Element> summary() {
        FittedLeadTime leadTime = all.leadTime();
        long thin = suppliers.stream().filter(SupplierFit::isThin).count();
        return List.of(
                Element.of(
                        "p.lead",
                        Element.of(
                                "b",
                                "Half of all orders arrive within "
                                        + NumberText.tenths(
                                                leadTime.distribution().quantile(0.5)) + " days"),
                        ", and 95% within "
                                + NumberText.tenths(leadTime.distribution().quantile(0.95)) + "."),
                Element.of(
                        "p.aside",
                        "Every lead time here is read from a curve fitted to the deliveries. The fewer deliveries a"
                                + " supplier has, the less its curve can be trusted."),
                Blocks.tiles(
                        Blocks.tile(
                                "Mean lead time",
                                NumberText.tenths(leadTime.distribution().mean()),
                                "days"),
                        Blocks.tile(
                                "Deliveries",
                                NumberText.whole(FitOutput.deliveries(all)),
                                "from " + NumberText.count(result.lines(), "line")),
                        Blocks.tile(
                                "Open orders",
                                NumberText.whole(all.openOrderDays().size()),
                                result.asOf().map(date -> "on " + date).orElse("in the file")),
                        Blocks.tile(
                                "Suppliers",
                                NumberText.whole(suppliers.size()),
                                List.of(NumberText.whole(thin) + " with a thin history", withoutFit()))));
    }

    private List<Object> withoutFit() {
        int count = result.suppliersWithoutFit().size();
        return count == 0
                ? List.of()
                : List.of("; ", Blocks.link("withoutFit", NumberText.whole(count) + " more with no usable line"));
    }

    private Element ranges() {
        List<SupplierFit> shown = suppliers.stream().limit(MOST_COMPARED).toList();
        List<String> names = shown.stream()
                .map(fit -> "(" + NumberText.whole(FitOutput.deliveries(fit)) + ") " + NameText.clip(fit.supplier()))
                .toList();
        return Chart.ofLeadTimes(
                        "days", names, shown.stream().map(fit -> fit.leadTime().distribution()))
                .put("rowHeight", 260 / shown.size())
                .figure(
                        shown.size() < suppliers.size()
                                ? "The " + shown.size() + " most used suppliers"
                                : "Each supplier’s range",
                        "By the fitted curves, with the number of deliveries in brackets.");
    }

    private List<Element> table() {
        HtmlTable table = new HtmlTable(
                        "suppliers",
                        "lrrrrrrrl",
                        "Supplier",
                        "Deliveries",
                        "Mean days used",
                        "Observed mean",
                        "Half within",
                        "95% within",
                        "Open",
                        "Lines left out",
                        "Curve")
                .sortable()
                .searchable();
        for (int i = 0; i < Math.min(MOST_LISTED, suppliers.size()); i++) {
            SupplierFit fit = suppliers.get(i);
            FittedLeadTime leadTime = fit.leadTime();
            String name = NameText.clip(fit.supplier());
            OptionalDouble observed = fit.observedMeanDays();
            table.row(
                    i < MOST_CHARTED ? Blocks.link(anchor(i), name) : name,
                    Ranked.whole(FitOutput.deliveries(fit)),
                    days(leadTime.distribution().mean()),
                    observed.isPresent() ? days(observed.getAsDouble()) : "–",
                    days(leadTime.distribution().quantile(0.5)),
                    days(leadTime.distribution().quantile(0.95)),
                    Ranked.whole(fit.openOrderDays().size()),
                    Ranked.whole(FitOutput.lines(fit.skipped())),
                    List.of(
                            DeliveryChart.family(fit.leadTimeUnlessSameDay().orElse(leadTime)),
                            DeliveryChart.thinMark(fit),
                            remarks(fit)));
        }
        return suppliers.size() > MOST_LISTED
                ? List.of(table.toElement(), cutAt(MOST_LISTED))
                : List.of(table.toElement());
    }

    private static List<Element> remarks(SupplierFit fit) {
        return fit.warnings().stream()
                .map(warning -> Element.of("span.detail.note", warning))
                .toList();
    }

    private static String anchor(int place) {
        return "supplier-" + (place + 1);
    }

    static Ranked days(double days) {
        return new Ranked(days, NumberText.tenths(days));
    }

    private static Element cutAt(int most) {
        return Element.of(
                "p.aside",
                "Only the " + NumberText.whole(most)
                        + " with the most deliveries are shown. The output of fit has all.");
    }

    private Element eachSupplier(DeliveryChart charts) {
        boolean folds = suppliers.stream()
                        .limit(MOST_CHARTED)
                        .filter(SupplierFit::isThin)
                        .count()
                > FEW;
        List<Element> inView = new ArrayList<>();
        List<Element> thin = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_CHARTED, suppliers.size()); i++) {
            SupplierFit fit = suppliers.get(i);
            (folds && fit.isThin() ? thin : inView).add(charts.figure(fit).with("id", anchor(i)));
        }
        Element section = Blocks.section(
                "Each supplier’s deliveries",
                Element.of(
                        "p.aside",
                        "Bars count deliveries, and lines show what each fitted curve expects. The solid line is the"
                                + " one to plan with: it fits best, by AIC. A thin history, of under five deliveries,"
                                + " borrows its curve’s spread from all suppliers and leans to their mean."
                                + (all.openOrderDays().isEmpty()
                                        ? ""
                                        : " An open order stands at its age, and the curves allow for its taking longer.")),
                Blocks.multiples(inView));
        if (folds) {
            section.add(Blocks.fold(
                    "thin",
                    false,
                    "Thin histories",
                    NumberText.count(thin.size(), "supplier"),
                    Blocks.multiples(thin)));
        }
        return suppliers.size() > MOST_CHARTED ? section.add(cutAt(MOST_CHARTED)) : section;
    }
}
