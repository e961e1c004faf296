package org.stockline.tables.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.FilteredRows;
import org.stockline.tables.source.Grid;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;
import org.stockline.tables.source.TableLimits;
import org.stockline.tables.workbook.SheetSource.Tab;

/** An open workbook of any format, which turns every failure of its parser into one refusal. */
public final class WorkbookFile implements Closeable {
    private final String name;
    private final SheetSource source;

    private WorkbookFile(String name, SheetSource source) {
        this.name = name;
        this.source = source;
    }

    /** Opens an xlsx or ods workbook. */
    public static WorkbookFile ofZip(String name, Path path) {
        try {
            ZippedParts parts = new ZippedParts(name, path);
            try {
                return new WorkbookFile(
                        name, parts.has(OdsSheets.CONTENT) ? new OdsSheets(name, parts) : new XlsxSheets(name, parts));
            } catch (IOException | RuntimeException failure) {
                parts.close();
                throw failure;
            }
        } catch (IOException | RuntimeException failure) {
            throw damaged(name, failure);
        }
    }

    /** Opens an xls workbook. */
    public static WorkbookFile ofCompoundFile(String name, Path path) {
        try {
            return new WorkbookFile(name, new XlsSheets(name, path));
        } catch (IOException | RuntimeException failure) {
            throw damaged(name, failure);
        }
    }

    private static InvalidInputException damaged(String name, Exception failure) {
        if (failure instanceof InvalidInputException refusal) {
            return refusal;
        }
        InvalidInputException refusal = new InvalidInputException(
                name,
                "is damaged, cut short or has a password. Open it in a spreadsheet and save it again, without one.");
        refusal.initCause(failure);
        return refusal;
    }

    /** Returns the sheet that is wanted, or else all that are visible. */
    public List<Grid> grids(Optional<String> wanted, Setting setting) {
        List<Grid> grids = source.tabs().stream()
                .filter(tab -> wanted.map(tab.name()::equalsIgnoreCase).orElse(tab.visible()))
                .<Grid>map(tab -> new SheetGrid(name, tab))
                .toList();
        if (grids.isEmpty()) {
            List<String> names =
                    source.tabs().stream().map(tab -> Texts.quote(tab.name())).toList();
            throw new InvalidInputException(
                    name,
                    Message.of(
                            "has no "
                                    + wanted.map(sheet -> "sheet " + Texts.quote(sheet))
                                            .orElse("visible sheet") + ". Give ",
                            setting,
                            " one of: " + Texts.list(names, 20) + "."));
        }
        return grids;
    }

    /** Adds a sheet to those of a workbook that is being opened, within the limit. */
    static void add(String name, List<Tab> tabs, Tab tab) {
        if (tabs.size() == TableLimits.SHEETS) {
            throw TableLimits.exceeded(name, TableLimits.SHEETS + " sheets", "Save the one sheet by itself.");
        }
        tabs.add(tab);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private record SheetGrid(String file, Tab tab) implements Grid {
        @Override
        public Rows rows() {
            try {
                return new FilteredRows(tab.opener().rows()) {
                    @Override
                    public @Nullable Row next() {
                        try {
                            return rows.next();
                        } catch (IOException | RuntimeException failure) {
                            throw damaged(file, failure);
                        }
                    }
                };
            } catch (IOException | RuntimeException failure) {
                throw damaged(file, failure);
            }
        }

        @Override
        public String sheet() {
            return tab.name();
        }

        @Override
        public boolean isCommaSeparated() {
            return false;
        }
    }
}
