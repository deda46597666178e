import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Authenticator;
import java.net.PasswordAuthentication;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/**
 * Plain Java EMF as a client of a repository: {@code SaveBack http://HOST/files/main@REVISION/}, with EMFKIT_TOKEN set.
 * It loads the example library, and then changes and saves it for each line of its input, which is {@code add TITLE}
 * or {@code pages TITLE NUMBER}. It answers each with a line.
 */
public class SaveBack {
  public static void main(String[] args) throws IOException {
    char[] token = System.getenv("EMFKIT_TOKEN").toCharArray();
    Authenticator.setDefault(new Authenticator() {
      @Override
      protected PasswordAuthentication getPasswordAuthentication() {
        return new PasswordAuthentication("java", token);
      }
    });

    ResourceSet models = new ResourceSetImpl();
    models.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
    EPackage ePackage = (EPackage) models.getResource(URI.createURI(args[0] + "library.ecore"), true).getContents().get(0);
    models.getPackageRegistry().put(ePackage.getNsURI(), ePackage);
    Resource city = models.getResource(URI.createURI(args[0] + "city.xmi"), true);
    List<EObject> books = get(city.getContents().get(0), "books");
    System.out.println("loaded " + books.size());

    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      String[] words = line.split(" ");
      if (words[0].equals("add")) {
        EObject book = EcoreUtil.create(books.get(0).eClass());
        set(book, "title", words[1]);
        books.add(book);
      } else {
        EObject book = books.stream().filter(each -> words[1].equals(get(each, "title"))).findFirst().orElseThrow();
        set(book, "pages", Integer.valueOf(words[2]));
      }
      try {
        city.save(null);
        System.out.println("saved");
      } catch (IOException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  @SuppressWarnings("unchecked")
  private static <T> T get(EObject object, String feature) {
    return (T) object.eGet(object.eClass().getEStructuralFeature(feature));
  }

  private static void set(EObject object, String feature, Object value) {
    object.eSet(object.eClass().getEStructuralFeature(feature), value);
  }
}
