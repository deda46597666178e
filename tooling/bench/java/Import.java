import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.xsd.ecore.XSDEcoreBuilder;

/** Does what `emfkit import SCHEMA` does, for a schema with one namespace. The runner times the process. */
final class Import {
  public static void main(String[] args) throws Exception {
    EPackage ePackage = (EPackage) new XSDEcoreBuilder().generate(URI.createFileURI(args[0])).iterator().next();
    Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createFileURI(args[1]));
    resource.getContents().add(ePackage);
    resource.save(null);
    int features = 0;
    for (EClassifier type : ePackage.getEClassifiers()) {
      if (type instanceof EClass eClass) features += eClass.getEStructuralFeatures().size();
    }
    Measure.print(0, features);
  }
}
