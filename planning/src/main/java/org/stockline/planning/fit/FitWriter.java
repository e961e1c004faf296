package org.stockline.planning.fit;

import jakarta.json.stream.JsonGenerator;
import java.util.Map;

/** Writes a fit as the JSON that {@link SupplierLeadTimes} reads. */
public final class FitWriter {
    /** Raised only for a change that an older reader would misread. */
    static final int FORMAT_VERSION = 1;

    private FitWriter() {}

    /** Writes one object, and leaves the generator open. */
    public static void write(FitResult result, JsonGenerator json) {
        json.writeStartObject().write("formatVersion", FORMAT_VERSION).write("unit", "days");
        json.write("lines", result.lines());
        result.asOf().ifPresent(date -> json.write("asOf", date.toString()));
        write(result.skipped(), json);
        json.writeStartArray("suppliers");
        for (SupplierFit supplier : result.suppliers()) {
            write(supplier, json.writeStartObject().write("supplier", supplier.supplier()));
        }
        write(result.allSuppliers(), json.writeEnd().writeStartObject("allSuppliers"));
        json.writeStartArray("suppliersWithoutFit");
        result.suppliersWithoutFit().forEach((supplier, skipped) -> {
            write(skipped, json.writeStartObject().write("supplier", supplier));
            json.writeEnd();
        });
        json.writeEnd();
        if (result.suppliers().stream().anyMatch(supplier -> !supplier.items().isEmpty())) {
            json.writeStartArray("items");
            for (SupplierFit supplier : result.suppliers()) {
                supplier.items()
                        .forEach((sku, fit) -> write(
                                fit, json.writeStartObject().write("sku", sku).write("supplier", fit.supplier())));
            }
            json.writeEnd();
        }
        json.writeEnd();
    }

    private static void write(Map<SkipReason, Long> skipped, JsonGenerator json) {
        json.writeStartObject("skipped");
        skipped.forEach((reason, count) -> json.write(reason.key(), count));
        json.writeEnd();
    }

    private static void write(SupplierFit fit, JsonGenerator json) {
        json.write("deliveries", fit.deliveryDays().size())
                .write("open", fit.openOrderDays().size())
                .write("thin", fit.isThin())
                .write("leadTime", fit.leadTime().toJson());
        if (!fit.note().isEmpty()) {
            json.write("note", fit.note());
        }
        json.writeStartArray("candidates");
        for (Candidate candidate : fit.candidates()) {
            json.writeStartObject()
                    .write("leadTime", candidate.leadTime().toJson())
                    .write("logLikelihood", candidate.logLikelihood())
                    .write("aic", candidate.aic())
                    .writeEnd();
        }
        json.writeEnd().write("sameDay", fit.sameDayDeliveries());
        fit.observedMeanDays().ifPresent(mean -> json.write("observedMean", mean));
        if (!fit.skipped().isEmpty()) {
            write(fit.skipped(), json);
        }
        if (!fit.warnings().isEmpty()) {
            json.writeStartArray("warnings");
            fit.warnings().forEach(json::write);
            json.writeEnd();
        }
        json.writeEnd();
    }
}
