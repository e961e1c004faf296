package org.stockline.planning.erp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.Erp;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Status;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;
import org.stockline.tables.write.OutputFiles;
import org.stockline.tables.write.Spreadsheets;
import org.stockline.tables.write.TableWriter;

/** Writes the changed policies as one system imports them, and warns of what that system cannot be told. */
public final class Upload {
    private static final int RULES_IN_A_BLOCK = 256;

    private final Erp erp;
    private final ItemColumns input;
    private final Path target;
    private final BiPredicate<Item, ItemPlan> accepted;
    private final UploadLayout layout;
    private final @Nullable OdooChecks odoo;
    private final @Nullable ErpNextItems erpNext;
    private final LineCount inexpressible = new LineCount();
    private final LineCount repeated = new LineCount();
    private final LineCount withoutLocation = new LineCount();
    private final LineCount likeFormulas = new LineCount();
    private final TableWriter table;
    private TableWriter.Block block;
    private long written;

    /** Prepares the upload of a table, whose rows are items or else sales lines. */
    public Upload(
            Erp erp,
            ItemColumns input,
            boolean itemsAreSales,
            Path target,
            OutputFiles files,
            BiPredicate<Item, ItemPlan> accepted)
            throws IOException {
        this.erp = erp;
        this.accepted = accepted;
        this.input = input;
        this.target = target;
        this.layout =
                new UploadLayout(erp, input.location.exists(), input.erpId.exists(), input.warehouseGroup.exists());
        this.odoo = isOdoo(erp) ? new OdooChecks(erp, input) : null;
        this.erpNext = isErpNext(erp) ? new ErpNextItems(input, itemsAreSales) : null;
        this.table = files.closeLater(TableWriter.open(target, files.out(target), layout.header()));
        this.block = table.block();
    }

    private static boolean isOdoo(Erp erp) {
        return erp == Erp.ODOO_17 || erp == Erp.ODOO_18 || erp == Erp.ODOO_19;
    }

    private static boolean isErpNext(Erp erp) {
        return erp == Erp.ERPNEXT || erp == Erp.ERPNEXT_14;
    }

    private String systemName() {
        return switch (erp) {
            case ODOO_17 -> "Odoo 17 or earlier";
            case ODOO_18 -> "Odoo 18";
            case ODOO_19 -> "Odoo 19";
            case ERPNEXT_14 -> "ERPNext 14 or earlier";
            case ERPNEXT -> "ERPNext 15 or later";
            case SAP -> "SAP";
            case BUSINESS_CENTRAL -> "Business Central";
        };
    }

    /** Takes the next row of the plan. */
    public void add(Row row, Item read, ItemPlan plan) throws IOException {
        if (plan.causes().contains(Cause.DUPLICATE)) {
            repeated.add(plan.line(), plan.sku());
            if (erpNext != null) {
                // ERPNext allows one warehouse a rule for each type of request.
                erpNext.add(row, null, false);
            }
            return;
        }
        ReorderRule proposal = accepted.test(read, plan) ? proposal(row, plan) : null;
        boolean changed = proposal != null && plan.isChanged();
        if (odoo != null && proposal != null) {
            odoo.addPlan(plan, proposal.reorderPoint());
        }
        if (erpNext == null) {
            if (proposal != null && changed) {
                write(List.of(proposal));
            }
        } else if (proposal != null || !input.hasToday() || input.hasToday(row) || plan.status() == Status.ERROR) {
            write(erpNext.add(row, proposal != null ? proposal : todays(row, read), changed));
        }
        if (proposal != null && changed) {
            check(row, proposal);
        }
    }

    private @Nullable ReorderRule proposal(Row row, ItemPlan plan) {
        ReorderRule proposal = plan.proposed()
                .filter(figures -> plan.today().isPresent() || !plan.causes().contains(Cause.HELD_FOR_REVIEW))
                .map(figures -> rule(row, figures.policy(), plan.status() != Status.NOT_STOCKED))
                .orElse(null);
        if (proposal == null || layout.canExpress(proposal)) {
            return proposal;
        }
        if (plan.isChanged()) {
            inexpressible.add(plan.line(), plan.sku());
        }
        return null;
    }

    /** Returns today's rule, if it is one of a level and a quantity, or orders nothing. */
    private @Nullable ReorderRule todays(Row row, Item read) {
        if (read.currentMinMax()
                .filter(levels -> levels.min() == 0 && levels.max() == 0)
                .isPresent()) {
            return rule(row, PolicyOption.NO_STOCK, false);
        }
        return read.currentPolicy().map(policy -> rule(row, policy, true)).orElse(null);
    }

    private ReorderRule rule(Row row, Policy policy, boolean stocked) {
        return new ReorderRule(
                input.sku.text(row),
                input.location.text(row),
                input.erpId.text(row),
                input.requestType.text(row).isEmpty() && !input.source.of(row).isEmpty()
                        ? "Transfer"
                        : input.requestType.text(row),
                input.warehouseGroup.text(row),
                policy.reorderPoint(),
                stocked ? policy.orderQuantity() : 0);
    }

    private void check(Row row, ReorderRule rule) {
        if (rule.location().isEmpty() && (erpNext != null || erp == Erp.SAP)) {
            withoutLocation.add(row.line(), rule.sku());
        }
        if (!Spreadsheets.asText(rule.sku()).equals(rule.sku()) && !TableWriter.isWorkbook(target)) {
            likeFormulas.add(row.line(), rule.sku());
        }
        if (odoo != null) {
            odoo.addRule(row, rule);
        }
    }

    /** Writes the rules of one item. For ERPNext, a row without an ID continues the item above it. */
    private void write(List<ReorderRule> rules) throws IOException {
        for (int i = 0; i < rules.size(); i++) {
            List<Object> cells = layout.cells(rules.get(i));
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Long number) {
                    block.number(number.doubleValue());
                } else {
                    block.text(i > 0 && column == 0 ? "" : cells.get(column).toString());
                }
            }
            block.endRow();
            if (++written % RULES_IN_A_BLOCK == 0) {
                block.append();
                block = table.block();
            }
        }
    }

    /** Writes what is left, and finishes the table. */
    public void finish() throws IOException {
        if (erpNext != null) {
            for (List<ReorderRule> rules : erpNext.finish()) {
                write(rules);
            }
        }
        block.append();
        table.finish();
    }

    /** Returns what was written, in a sentence or two. */
    public String describe() {
        String rows = "The upload has " + Texts.count(written, "row") + " for " + systemName() + ": ";
        if (erpNext != null) {
            return rows + "all rules of each item with a change. The import deletes any that the table lacks.";
        }
        return rows + "those whose policy changes."
                + (odoo != null ? " It sets their trigger to auto." : "")
                + (erp == Erp.BUSINESS_CENTRAL ? " Paste them into an exported configuration package." : "");
    }

    /** Warns of what the user must do before the import, and of rows that were left out. */
    public void review(Consumer<Message> warnings) {
        String file = target.toString();
        inexpressible.report(
                warnings,
                file + " leaves out the items of ",
                ": they order only once customers wait, which " + systemName() + " cannot be told.");
        repeated.report(warnings, file + " leaves out ", " for an item that an earlier line has too.");
        if (withoutLocation.count() > 0) {
            warnings.accept(Message.of(
                    file + " has no " + (erp == Erp.SAP ? "plant" : "warehouse") + " for the items of "
                            + withoutLocation + ", and " + systemName() + " needs one. Give a location column, or ",
                    Setting.of("default", "location=NAME"),
                    "."));
        }
        likeFormulas.report(
                warnings,
                file + " has an apostrophe before the codes of ",
                ", which a spreadsheet would take for formulas. Name an .xlsx file to have them as they are.");
        if (odoo != null) {
            odoo.review(file, warnings);
        } else if (input.erpId.exists()) {
            warnings.accept(Message.of("erp_id has no effect, since only Odoo's upload names its rules."));
        }
        if (erpNext != null) {
            erpNext.review(file, written > 0, warnings);
        } else if (input.requestType.exists() || input.warehouseGroup.exists()) {
            warnings.accept(Message.of(
                    "material_request_type and warehouse_group have no effect, since only ERPNext's upload has them."));
        }
    }
}
