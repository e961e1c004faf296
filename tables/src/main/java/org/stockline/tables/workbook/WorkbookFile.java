package org.stockline.tables.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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

/** An open workbook of any format. Its parsers signal a broken file with exceptions of many kinds, which become one refusal. */
public final class WorkbookFile implements Closeable {
    private static final Pattern PLACEHOLDER = Pattern.compile("(0(\\.0+)?)?");

    private record Sheet(Grid grid, boolean visible) {}

    private final String name;
    private final Consumer<Message> warnings;
    private final AtomicBoolean warned = new AtomicBoolean();
    private final List<Sheet> sheets = new ArrayList<>();
    private @Nullable ZippedParts parts;
    private @Nullable RowSpool spool;

    /** Starts a workbook that messages call {@code name}. It must be closed even if it cannot be opened. */
    public WorkbookFile(String name, Consumer<Message> warnings) {
        this.name = name;
        this.warnings = warnings;
    }

    String name() {
        return name;
    }

    /** Finds the sheets of an xlsx or ods workbook if it is {@code zipped}, and else of an xls one. */
    public void open(Path path, boolean zipped) {
        try {
            parts = zipped ? new ZippedParts(name, path) : null;
            if (parts != null && !parts.has(OdsSheets.CONTENT)) {
                new XlsxSheets(this, parts).addSheets();
                return;
            }
            spool = new RowSpool();
            if (parts != null) {
                new OdsSheets(this, parts, spool).addSheets();
            } else {
                new XlsSheets(this, path, spool).addSheets();
            }
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure);
        }
    }

    void add(String sheet, boolean visible, Grid.Opener opener) {
        if (sheets.size() == TableLimits.SHEETS) {
            throw TableLimits.exceeded(name, TableLimits.SHEETS + " sheets", "Save the one sheet by itself.");
        }
        sheets.add(new Sheet(new Grid(sheet, false, () -> rows(opener)), visible));
    }

    /**
     * Judges a formula's result in a workbook that asks to be recalculated. Programs that cannot calculate store a zero or
     * nothing. Any other result was calculated at some time, and is used with a warning.
     */
    boolean trustsBeforeRecalculation(String result) {
        if (PLACEHOLDER.matcher(result).matches()) {
            return false;
        }
        if (!warned.getAndSet(true)) {
            warnings.accept(
                    Message.of(
                            name
                                    + " asks to be recalculated, so the results of its formulas may be out of date. Open it in a spreadsheet, recalculate it and save it."));
        }
        return true;
    }

    private Rows rows(Grid.Opener opener) {
        try {
            return new FilteredRows(opener.rows()) {
                @Override
                public @Nullable Row next() {
                    try {
                        return rows.next();
                    } catch (IOException | RuntimeException failure) {
                        throw damaged(failure);
                    }
                }
            };
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure);
        }
    }

    private InvalidInputException damaged(Exception failure) {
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
        List<Grid> grids = sheets.stream()
                .filter(sheet ->
                        wanted.map(sheet.grid.sheet()::equalsIgnoreCase).orElse(sheet.visible))
                .map(Sheet::grid)
                .toList();
        if (grids.isEmpty()) {
            List<String> names = sheets.stream()
                    .map(sheet -> Texts.quote(sheet.grid.sheet()))
                    .toList();
            String missing = wanted.map(sheet -> "sheet " + Texts.quote(sheet)).orElse("visible sheet");
            throw new InvalidInputException(
                    name,
                    Message.of("has no " + missing + ". Give ", setting, " one of: " + Texts.list(names, 20) + "."));
        }
        return grids;
    }

    @Override
    public void close() throws IOException {
        ZippedParts zip = parts;
        try (zip) {
            if (spool != null) {
                spool.close();
            }
        }
    }
}
