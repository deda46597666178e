import java.io.File;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Does what `emfkit convert IN OUT [-m METAMODEL]` does. The runner times the process. */
final class Convert {
  public static void main(String[] args) throws Exception {
    Models models = new Models();
    if (args.length > 2) models.register(args[3]);
    Resource resource = models.load(args[0]);
    resource.setURI(URI.createFileURI(args[1]));
    resource.save(models.saveOptions);
    Measure.print(0, new File(args[1]).length());
  }
}
