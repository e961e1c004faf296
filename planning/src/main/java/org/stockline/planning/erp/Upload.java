package org.stockline.planning.erp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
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
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.write.OutputFiles;
import org.stockline.tables.write.Spreadsheets;
import org.stockline.tables.write.TableWriter;

/** Writes the changed policies as one system imports them, and warns of what that system cannot be told. */
public final class Upload {
    private static final int RULES_IN_A_BLOCK = 256;
    private static final int BYTES_FOR_A_RULE = 300;
    private static final int PACKS_NAMED = 20;

    /** ERPNext replaces an item's whole table of warehouses, so all of its rules go together or not at all. */
    private static final class Warehouses {
        final List<ReorderRule> rules = new ArrayList<>(1);
        boolean changed;
        long lineWithoutRule;
    }

    private final Erp erp;
    private final ItemColumns input;
    private final UploadLayout layout;
    private final boolean groupsByItem;
    private final MemoryBudget memory;
    private final Map<String, Warehouses> byItem = new LinkedHashMap<>();

    private final SortedSet<Long> smallestPacks = new TreeSet<>();
    private final LineCount inexpressible = new LineCount();
    private final LineCount repeated = new LineCount();
    private final LineCount withoutLocation = new LineCount();
    private final LineCount likeFormulas = new LineCount();
    private final LineCount heldBack = new LineCount();
    private final TableWriter table;
    private TableWriter.Block block;
    private long changedRules;

    /** Prepares the upload of a table. */
    public Upload(Erp erp, ItemColumns input, Path target, OutputFiles files) throws IOException {
        this.erp = erp;
        this.input = input;
        this.layout = new UploadLayout(erp, input.location.exists(), input.erpId.exists());
        this.groupsByItem = isErpNext() && input.location.index() >= 0;
        this.memory = new MemoryBudget(input.table.file().name(), "rules for ERPNext");
        this.table = files.closeLater(TableWriter.open(target, files.out(target), layout.header()));
        this.block = table.block();
    }

    private boolean isErpNext() {
        return erp == Erp.ERPNEXT || erp == Erp.ERPNEXT_14;
    }

    /** Takes the next row of the plan. */
    public void add(Row row, Item read, ItemPlan plan) throws IOException {
        if (plan.causes().contains(Cause.DUPLICATE)) {
            repeated.add(plan.line(), plan.sku());
            return;
        }
        ReorderRule proposal = plan.proposed()
                .map(figures -> rule(row, plan, figures.policy(), plan.status() != Status.NOT_STOCKED))
                .orElse(null);
        if (proposal != null && !layout.canExpress(proposal)) {
            if (plan.isChanged()) {
                inexpressible.add(plan.line(), plan.sku());
            }
            proposal = null;
        }
        if (groupsByItem) {
            hold(row, read, plan, proposal);
        }
        if (proposal != null && plan.isChanged()) {
            check(plan);
            if (!groupsByItem) {
                write(layout.cells(proposal));
            }
            if (proposal.quantity() > 1
                    && smallestPacks.add(proposal.quantity())
                    && smallestPacks.size() > PACKS_NAMED + 1) {
                smallestPacks.remove(smallestPacks.last());
            }
        }
    }

    private ReorderRule rule(Row row, ItemPlan plan, Policy policy, boolean stocked) {
        return new ReorderRule(
                plan.sku(),
                plan.location(),
                input.erpId.text(row),
                policy.reorderPoint(),
                stocked ? policy.orderQuantity() : 0);
    }

    private void hold(Row row, Item read, ItemPlan plan, @Nullable ReorderRule proposal) {
        memory.spend(
                BYTES_FOR_A_RULE + 2L * (plan.sku().length() + plan.location().length()));
        Warehouses item = byItem.computeIfAbsent(plan.sku(), sku -> new Warehouses());
        if (proposal != null) {
            item.rules.add(proposal);
            item.changed |= plan.isChanged();
            return;
        }
        if (read.currentPolicy().isPresent()) {
            item.rules.add(rule(row, plan, read.currentPolicy().get(), true));
        } else if (plan.status() != Status.NO_DEMAND || read.currentMinMax().isPresent()) {
            item.lineWithoutRule = plan.line();
        }
    }

    private void check(ItemPlan plan) {
        if (plan.location().isEmpty() && (isErpNext() || erp == Erp.SAP)) {
            withoutLocation.add(plan.line(), plan.sku());
        }
        if (!Spreadsheets.asText(plan.sku()).equals(plan.sku())) {
            likeFormulas.add(plan.line(), plan.sku());
        }
    }

    private void write(List<Object> cells) throws IOException {

        for (Object cell : cells) {
            if (cell instanceof Long number) {
                block.number(number.doubleValue());
            } else {
                block.text(cell.toString());
            }
        }
        block.endRow();
        if (++changedRules % RULES_IN_A_BLOCK == 0) {
            block.append();
            block = table.block();
        }
    }

    /** Writes what is left, and finishes the table. */
    public void finish() throws IOException {
        for (Map.Entry<String, Warehouses> entry : byItem.entrySet()) {
            Warehouses item = entry.getValue();
            if (item.changed && item.lineWithoutRule > 0) {
                heldBack.add(item.lineWithoutRule, entry.getKey());
            } else if (item.changed) {
                for (int i = 0; i < item.rules.size(); i++) {
                    List<Object> cells = new ArrayList<>(layout.cells(item.rules.get(i)));
                    // A row without an ID continues the item above it.
                    cells.set(0, i == 0 ? entry.getKey() : "");

                    write(cells);
                }
            }
        }
        block.append();
        table.finish();
    }

    /** Returns what was written, as a sentence. */
    public String describe() {
        return "The upload has " + Texts.count(changedRules, "row") + " for " + erp.id() + ": "
                + (groupsByItem ? "all warehouses of each item with a change." : "those whose policy changes.");
    }

    /** Warns of what the user must do before the import, and of rows that were left out. */
    public void review(String file, boolean isWorkbook, Consumer<Message> warnings) {
        if (inexpressible.count() > 0) {
            warnings.accept(Message.of(file + " leaves out the items of " + inexpressible
                    + ": they order only once customers wait, which " + erp.id() + " cannot be told."));
        }
        if (repeated.count() > 0) {
            warnings.accept(
                    Message.of(file + " leaves out " + repeated + " for an item that an earlier line has too."));
        }
        if (heldBack.count() > 0) {
            warnings.accept(Message.of(file + " leaves out each item that has a warehouse without a rule, since"
                    + " ERPNext would delete that warehouse's own. Mend " + heldBack + "."));
        }
        if (withoutLocation.count() > 0) {
            warnings.accept(Message.of(
                    file + " has no " + (erp == Erp.SAP ? "plant" : "warehouse") + " for the items of "
                            + withoutLocation + ", and " + erp.id() + " needs one. Give a location column, or ",
                    Setting.of("default", "location=NAME"),
                    "."));
        }
        if (likeFormulas.count() > 0 && !isWorkbook) {
            warnings.accept(Message.of(file + " has an apostrophe before the codes of " + likeFormulas
                    + ", which a spreadsheet would take for formulas. Name an .xlsx file to have them as they are."));
        }
        if (erp == Erp.ODOO_19 && !smallestPacks.isEmpty()) {
            List<String> packs = smallestPacks.stream()
                    .limit(PACKS_NAMED)
                    .map(UploadLayout::packName)
                    .toList();
            warnings.accept(Message.of(file
                    + " names order quantities as units of measure, which Odoo 19 must have" + " before the import: "
                    + String.join(", ", packs) + (smallestPacks.size() > PACKS_NAMED ? " and more." : ".")));
        }
    }
}
