import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.eclipse.emf.ecore.xml.namespace.XMLNamespacePackage;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;

/**
 * Has Java EMF read binary files and write them again. Each line of its input has, between tabs, the URI of a model, a
 * file with that model in version 1.0, one in 1.1, its URI map, and the paths of its metamodels.
 * It replaces the first file with 1.1
 * in all styles and the second with 1.0, and answers with {@code ok} or the error.
 */
public class ResaveBinary {
  private static final Map<String, Object> ALL_STYLES = Map.of(
      BinaryResourceImpl.OPTION_VERSION, BinaryResourceImpl.BinaryIO.Version.VERSION_1_1,
      BinaryResourceImpl.OPTION_STYLE_BINARY_FLOATING_POINT, true,
      BinaryResourceImpl.OPTION_STYLE_BINARY_DATE, true,
      BinaryResourceImpl.OPTION_STYLE_BINARY_ENUMERATOR, true,
      BinaryResourceImpl.OPTION_STYLE_PROXY_ATTRIBUTES, true,
      BinaryResourceImpl.OPTION_STYLE_DATA_CONVERTER, true);

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = input.readLine()) != null; ) {
      List<String> words = List.of(line.split("\t", -1));
      try {
        ResourceSet set = resourceSet(words.get(3), words.subList(4, words.size()));
        resave(set, URI.createURI(words.get(0)), Path.of(words.get(1)), ALL_STYLES);
        resave(set, URI.createURI(words.get(0)), Path.of(words.get(2)), Map.of());
        System.out.println("ok");
      } catch (IOException | RuntimeException e) {
        System.out.println(e.toString().replace('\n', ' '));
      }
    }
  }

  private static void resave(ResourceSet set, URI uri, Path file, Map<String, Object> options) throws IOException {
    Resource resource = new BinaryResourceImpl(uri);
    set.getResources().add(resource);
    resource.load(new ByteArrayInputStream(Files.readAllBytes(file)), null);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    resource.save(bytes, options);
    Files.write(file, bytes.toByteArray());
    set.getResources().remove(resource);
  }

  private static ResourceSet resourceSet(String maps, List<String> metamodels) {
    ResourceSet set = new ResourceSetImpl();
    set.getURIConverter().getURIHandlers().add(0, new URIHandlerImpl() {
      @Override
      public boolean canHandle(URI uri) {
        return !uri.isFile();
      }

      @Override
      public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
        throw new IOException("not a local file: " + uri);
      }
    });
    set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
    for (EPackage builtIn : List.of(EcorePackage.eINSTANCE, XMLTypePackage.eINSTANCE, XMLNamespacePackage.eINSTANCE)) {
      register(builtIn, set);
    }
    for (String map : maps.isEmpty() ? new String[0] : maps.split(" ")) {
      String[] pair = map.split("=");
      EPackage builtIn = set.getPackageRegistry().getEPackage(pair[1]);
      if (builtIn != null) set.getPackageRegistry().put(pair[0], builtIn);
      else set.getURIConverter().getURIMap().put(URI.createURI(pair[0]), URI.createURI(pair[1]));
    }
    for (String path : metamodels) {
      for (EObject root : set.getResource(URI.createFileURI(path), true).getContents()) {
        if (root instanceof EPackage ePackage) register(ePackage, set);
      }
    }
    return set;
  }

  private static void register(EPackage ePackage, ResourceSet set) {
    if (ePackage.getNsURI() != null) set.getPackageRegistry().putIfAbsent(ePackage.getNsURI(), ePackage);
    for (EPackage subpackage : ePackage.getESubpackages()) register(subpackage, set);
  }
}
