import com.adobe.epubcheck.api.EpubCheck;
import com.adobe.epubcheck.util.WriterReportImpl;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Validates each EPUB in a folder, in one process. A warning fails too. */
class CheckBooks {
  public static void main(String[] args) throws Exception {
    List<Path> books = Files.walk(Path.of(args[0])).filter(path -> path.toString().endsWith(".epub")).sorted().toList();
    int failed = 0;
    for (Path book : books) {
      StringWriter text = new StringWriter();
      WriterReportImpl report = new WriterReportImpl(new PrintWriter(text), "", true);
      new EpubCheck(book.toFile(), report).doValidate();
      if (report.getFatalErrorCount() + report.getErrorCount() + report.getWarningCount() == 0) continue;
      failed++;
      System.out.println(book + "\n" + text);
    }
    System.out.println((books.size() - failed) + " passed, " + failed + " failed");
    System.exit(failed > 0 || books.isEmpty() ? 1 : 0);
  }
}
