package org.stockline.workbench.store;

import java.io.Closeable;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.stockline.workbench.json.Problem;

/** One SQLite file, which is locked for as long as it is open. A write is on the disk, whole, before it returns. */
final class Database implements Closeable {
    /** "STKL", by which the file is told from other programs' databases. */
    private static final int APPLICATION_ID = 0x53544B4C;

    interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Connection connection;

    /**
     * Opens or creates the file, and brings it up to date in one transaction.
     *
     * @param migrations the statements that lead from each version to the next, starting at the empty file
     */
    Database(Path file, List<String> migrations) {
        this.file = file;
        try {
            connection = DriverManager.getConnection(
                    "jdbc:sqlite:" + file.toAbsolutePath().toUri());
        } catch (SQLException failure) {
            throw refusal(failure);
        }
        try {
            execute("PRAGMA busy_timeout = 1000; PRAGMA locking_mode = EXCLUSIVE; PRAGMA synchronous = FULL");
            inTransaction(() -> migrate(migrations));
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
    }

    private void migrate(List<String> migrations) {
        long version = number("PRAGMA user_version");
        if (number("PRAGMA application_id") != APPLICATION_ID
                && (version != 0 || number("SELECT count(*) FROM sqlite_schema") > 0)) {
            throw new Problem(Problem.Type.STORAGE, file + " is another program's database. Choose another folder.");
        }
        if (version > migrations.size()) {
            throw new Problem(
                    Problem.Type.STORAGE,
                    file + " has format " + version + ", from a later release; this one reads up to "
                            + migrations.size() + ". It was left untouched. Open it with the later release.");
        }
        for (int next = (int) version; next < migrations.size(); next++) {
            execute(migrations.get(next) + "; PRAGMA user_version = " + (next + 1) + "; PRAGMA application_id = "
                    + APPLICATION_ID);
        }
    }

    synchronized void inTransaction(Runnable work) {
        execute("BEGIN EXCLUSIVE");
        try {
            work.run();
            execute("COMMIT");
        } catch (RuntimeException | Error failure) {
            try {
                execute("ROLLBACK");
            } catch (Problem rolledBackAlready) {
                failure.addSuppressed(rolledBackAlready);
            }
            throw failure;
        }
    }

    synchronized void execute(String statements) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        } catch (SQLException failure) {
            throw refusal(failure);
        }
    }

    /** Runs a statement once for each list of values. */
    synchronized void insert(String sql, Stream<List<@Nullable Object>> rows) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (Iterator<List<@Nullable Object>> each = rows.iterator(); each.hasNext(); ) {
                bind(statement, each.next());
                statement.executeUpdate();
            }
        } catch (SQLException failure) {
            throw refusal(failure);
        }
    }

    synchronized <T> List<T> query(String sql, Reader<T> reader, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, Arrays.asList(values));
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
            return found;
        } catch (SQLException failure) {
            throw refusal(failure);
        }
    }

    long number(String sql) {
        return query(sql, row -> row.getLong(1)).get(0);
    }

    private static void bind(PreparedStatement statement, List<@Nullable Object> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }

    private Problem refusal(SQLException failure) {
        String cause = switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xFF)) {
            case SQLITE_BUSY -> "is in use by another server. Stop that one, or choose another folder.";
            case SQLITE_FULL, SQLITE_IOERR ->
                "could not be written, so nothing was changed. The disk may be full: free some space, and try again.";
            case SQLITE_NOTADB, SQLITE_CORRUPT ->
                "is damaged, or is no workspace. It was left untouched. Restore a copy, or choose another folder.";
            case SQLITE_CANTOPEN, SQLITE_READONLY -> "may not be written. Check its permissions and its folder's.";
            default -> "could not be used: " + failure.getMessage();
        };
        return new Problem(Problem.Type.STORAGE, file + " " + cause);
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException failure) {
            throw refusal(failure);
        }
    }
}
