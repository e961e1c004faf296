package org.stockline.tables.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.TableLimits;

/** A workbook of Excel 97 to 2003, from the records that Apache POI parses. Only this class loads that library. */
final class XlsSheets {
    private static final int BYTES_PER_CELL = 36;
    private static final Object UNCALCULATED = new Object();

    /** Rows and columns count from 0 to 65,535. The content is the cell's text, the style of its number, or {@link #UNCALCULATED}. */
    private record Cell(char row, char column, double number, Object content) {}

    private final WorkbookFile book;
    private final String file;
    private final Path path;
    private final RowSpool spool;
    private final MemoryBudget budget;

    private final List<BoundSheetRecord> names = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final Map<Integer, NumberStyle> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean countsFrom1904;
    private boolean asksForRecalculation;

    /** Those of the sheet that is being read. They may come in any order. */
    private final List<Cell> cells = new ArrayList<>();

    private final List<SheetRowBuilder.Merge> merges = new ArrayList<>();

    /** A formula's text follows it in a record of its own. */
    private @Nullable FormulaRecord awaitingText;

    XlsSheets(WorkbookFile book, Path path, RowSpool spool) {
        this.book = book;
        this.file = book.name();
        this.path = path;
        this.spool = spool;
        this.budget = new MemoryBudget(file, "cells of an xls workbook");
    }

    void addSheets() throws IOException {
        // The library holds all the shared text at once, before it can be counted.
        budget.spend(2 * Files.size(path));
        try (POIFSFileSystem container = new POIFSFileSystem(path.toFile(), true);
                InputStream in = workbook(container.getRoot())) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            readGlobals(records);
            names.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
            for (BoundSheetRecord name : names) {
                readSheet(records);
                spoolSheet();
                book.add(name.getSheetname(), !name.isHidden() && !name.isVeryHidden(), spool.endSheet());
            }
        }
    }

    private InputStream workbook(DirectoryNode root) throws IOException {
        if (root.hasEntryCaseInsensitive("Workbook")) {
            return root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
        }
        String kind = root.hasEntryCaseInsensitive("EncryptedPackage")
                ? "has a password"
                : root.hasEntryCaseInsensitive("Book")
                        ? "is a workbook of Excel 95 or earlier"
                        : "is an Office file but no workbook";
        throw new InvalidInputException(file, kind + ". Save the table as .xlsx or CSV, without a password.");
    }

    private static Object next(RecordFactoryInputStream records) throws IOException {
        Object record = records.nextRecord();
        if (record == null) {
            throw new IOException("The records end too soon");
        }
        return record;
    }

    private void readGlobals(RecordFactoryInputStream records) throws IOException {
        for (Object record = next(records); !(record instanceof EOFRecord); record = next(records)) {
            if (record instanceof BoundSheetRecord name) {
                budget.spend(600);
                names.add(name);
            } else if (record instanceof DateWindow1904Record window) {
                countsFrom1904 = window.getWindowing() == 1;
            } else if (record instanceof FormatRecord format) {
                formats.put(format.getIndexCode(), NumberStyle.of(format.getIndexCode(), format.getFormatString()));
            } else if (record instanceof ExtendedFormatRecord style) {
                formatOfStyle.add(style.getFormatIndex() & 0xFFFF);
            } else if (record instanceof SSTRecord shared) {
                for (int i = 0; i < shared.getNumUniqueStrings() && shared.getString(i) != null; i++) {
                    strings.add(kept(shared.getString(i).getString()));
                }
            }
        }
    }

    private String kept(String text) {
        budget.spend(56 + 2L * text.length());
        return Texts.clean(text);
    }

    private void readSheet(RecordFactoryInputStream records) throws IOException {
        cells.clear();
        merges.clear();
        asksForRecalculation = false;
        // A chart on a sheet is a stream of records within the sheet's, with numbers of its own.
        int depth = 0;
        boolean ended = false;
        while (!ended) {
            Object record = next(records);
            if (record instanceof BOFRecord) {
                depth++;
            } else if (record instanceof EOFRecord) {
                ended = --depth <= 0;
            } else if (depth == 1) {
                take(record);
            }
        }
    }

    private void spoolSheet() throws IOException {
        long fileSize = Files.size(path);
        cells.sort(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
        merges.sort(Comparator.comparingLong(SheetRowBuilder.Merge::top));
        SheetRowBuilder builder = new SheetRowBuilder(file, merges);
        for (int at = 0; at < cells.size(); ) {
            char number = cells.get(at).row;
            builder.startRow(number + 1L);
            for (; at < cells.size() && cells.get(at).row == number; at++) {
                put(cells.get(at), builder);
            }
            Row row = builder.endRow();
            if (row != null) {
                spool.add(row.line(), row);
                TableLimits.checkUnpacked(file, fileSize, spool.size());
            }
        }
    }

    private void put(Cell cell, SheetRowBuilder builder) {
        if (cell.content instanceof NumberStyle style) {
            boolean whole = cell.number == Math.rint(cell.number) && Math.abs(cell.number) < 1e15;
            String number = whole ? Long.toString((long) cell.number) : Double.toString(cell.number);
            builder.putNumber(cell.column, number, style, countsFrom1904);
        } else if (cell.content instanceof String text) {
            builder.put(cell.column, text, null);
        } else {
            builder.putUncalculated(cell.column, "...");
        }
    }

    private void take(Object record) {
        if (record instanceof NumberRecord cell) {
            addNumber(cell, cell.getValue());
        } else if (record instanceof LabelSSTRecord cell) {
            add(cell, 0, strings.get(cell.getSSTIndex()));
        } else if (record instanceof LabelRecord cell) {
            add(cell, 0, kept(cell.getValue()));
        } else if (record instanceof BoolErrRecord cell) {
            add(cell, 0, cell.isError() ? error(cell.getErrorValue()) : truth(cell.getBooleanValue()));
        } else if (record instanceof UncalcedRecord) {
            asksForRecalculation = true;
        } else if (record instanceof FormulaRecord cell && !isTrusted(cell)) {
            add(cell, 0, UNCALCULATED);
        } else if (record instanceof FormulaRecord cell) {
            awaitingText = cell.hasCachedResultString() ? cell : null;
            switch (cell.getCachedResultTypeEnum()) {
                case NUMERIC -> addNumber(cell, cell.getValue());
                case BOOLEAN -> add(cell, 0, truth(cell.getCachedBooleanValue()));
                case ERROR -> add(cell, 0, error(cell.getCachedErrorValue()));
                default -> {}
            }
        } else if (record instanceof StringRecord result && awaitingText != null) {
            add(awaitingText, 0, kept(result.getString()));
            awaitingText = null;
        } else if (record instanceof MergeCellsRecord merged) {
            for (int i = 0; i < merged.getNumAreas(); i++) {
                CellRangeAddress area = merged.getAreaAt(i);
                budget.spend(48);
                merges.add(new SheetRowBuilder.Merge(
                        area.getFirstRow() + 1L, area.getLastRow() + 1L, area.getFirstColumn()));
            }
        }
    }

    private boolean isTrusted(FormulaRecord cell) {
        CellType type = cell.getCachedResultTypeEnum();
        return !asksForRecalculation
                || book.trustsBeforeRecalculation(
                        type == CellType.NUMERIC ? Double.toString(cell.getValue()) : type.name());
    }

    private static String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#VALUE!";
    }

    private void add(CellValueRecordInterface cell, double number, Object content) {
        budget.spend(BYTES_PER_CELL);
        cells.add(new Cell((char) cell.getRow(), (char) cell.getColumn(), number, content));
    }

    private void addNumber(CellValueRecordInterface cell, double number) {
        int style = cell.getXFIndex() & 0xFFFF;
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        add(cell, number, formats.computeIfAbsent(format, id -> NumberStyle.of(id, "")));
    }
}
