package org.stockline.app.output;

/** How results are printed. */
public enum Format {
    TEXT,
    JSON,
    CSV
}
