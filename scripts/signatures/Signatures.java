import com.sun.source.util.JavacTask;
import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;

/**
 * Prints the signatures of the classes that standard input names, and of their supertypes, in the notation that
 * src/translate/library/signatures/notation.ts reads. `a.b.*` names a package's public classes. The argument is the class path.
 */
public class Signatures {
  static final Set<Modifier> SHOWN =
      EnumSet.of(Modifier.PROTECTED, Modifier.ABSTRACT, Modifier.DEFAULT, Modifier.STATIC, Modifier.FINAL);
  static final Map<String, String> found = new TreeMap<>();

  public static void main(String[] args) throws Exception {
    var options = List.of("-cp", args[0], "-proc:none");
    var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    var elements = task.getElements();
    for (String name : new String(System.in.readAllBytes()).trim().split("\\s+")) {
      if (name.endsWith(".*")) {
        var classes = elements.getPackageElement(name.substring(0, name.length() - 2)).getEnclosedElements();
        classes.forEach(Signatures::addWithNested);
      } else if (elements.getTypeElement(name) instanceof TypeElement type) add(type);
    }
    found.forEach((name, lines) -> System.out.println(name + "\n" + lines + "\n"));
  }

  static void addWithNested(Element type) {
    if (!isVisible(type)) return;
    add((TypeElement) type);
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(Signatures::addWithNested);
  }

  static void add(TypeElement type) {
    String name = type.getQualifiedName().toString();
    if (found.containsKey(name)) return;
    found.put(name, new Printer(type).lines());
    if (type.getEnclosingElement() instanceof TypeElement outer) add(outer);
    for (TypeMirror parent : Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream()).toList()) {
      if (parent.getKind() == TypeKind.DECLARED) add((TypeElement) ((DeclaredType) parent).asElement());
    }
  }

  static boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
  }

  static String packageOf(Element element) {
    return element instanceof PackageElement found ? found.getQualifiedName().toString() : packageOf(element.getEnclosingElement());
  }

  record Printer(TypeElement owner) {
    String lines() {
      var members = owner.getEnclosedElements().stream().filter(each -> isVisible(each) && !(each instanceof TypeElement));
      var lines = members.flatMap(each -> switch (each) {
        case ExecutableElement method when !(each instanceof RecordComponentElement) -> Stream.of(method(method));
        case VariableElement field -> Stream.of(field(field));
        default -> Stream.empty();
      });
      return Stream.concat(Stream.of(header()), lines.sorted()).collect(Collectors.joining("\n"));
    }

    String header() {
      String form = owner.getKind() == ElementKind.ANNOTATION_TYPE ? "annotation" : owner.getKind().name().toLowerCase(Locale.ROOT);
      String parent = owner.getSuperclass().getKind() == TypeKind.NONE ? "Object" : type(owner.getSuperclass());
      return (isVisible(owner) ? "" : "package ") + modifiers(owner) + form + typeParameters(owner)
          + (parent.equals("Object") ? "" : " extends " + parent)
          + (owner.getInterfaces().isEmpty() ? "" : " implements " + types(owner.getInterfaces(), ","));
    }

    String method(ExecutableElement method) {
      String parameters = types(method.getParameters().stream().map(Element::asType).toList(), ",");
      if (method.isVarArgs()) parameters = parameters.replaceAll("\\[]$", "...");
      String generics = method.getTypeParameters().isEmpty() ? "" : typeParameters(method) + " ";
      String name = method.getKind() == ElementKind.CONSTRUCTOR ? "new" : type(method.getReturnType()) + " " + method.getSimpleName();
      return modifiers(method) + generics + name + "(" + parameters + ")";
    }

    String field(VariableElement field) {
      String value = switch (field.getConstantValue()) {
        case null -> "";
        case String text -> " = " + quoted(text);
        case Character unit -> " = " + quoted(unit.toString());
        case Object other -> " = " + other;
      };
      return modifiers(field) + type(field.asType()) + " " + field.getSimpleName() + value;
    }

    static String quoted(String text) {
      var units = text.chars().mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : "" + (char) c);
      return units.collect(Collectors.joining("", "\"", "\""));
    }

    static String modifiers(Element element) {
      return element.getModifiers().stream().filter(SHOWN::contains).map(each -> each + " ").collect(Collectors.joining());
    }

    String typeParameters(Parameterizable element) {
      if (element.getTypeParameters().isEmpty()) return "";
      return element.getTypeParameters().stream().map(each -> {
        String bounds = types(each.getBounds(), "&");
        return each.getSimpleName() + (bounds.isEmpty() || bounds.equals("Object") ? "" : " extends " + bounds);
      }).collect(Collectors.joining(",", "<", ">"));
    }

    String types(List<? extends TypeMirror> types, String separator) {
      return types.stream().map(this::type).collect(Collectors.joining(separator));
    }

    String type(TypeMirror type) {
      return switch (type.getKind()) {
        case ARRAY -> type(((ArrayType) type).getComponentType()) + "[]";
        case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
        case WILDCARD -> {
          var wildcard = (WildcardType) type;
          if (wildcard.getExtendsBound() != null) yield "? extends " + type(wildcard.getExtendsBound());
          yield wildcard.getSuperBound() == null ? "?" : "? super " + type(wildcard.getSuperBound());
        }
        case DECLARED, ERROR -> {
          var declared = (DeclaredType) type;
          var arguments = declared.getTypeArguments();
          yield name((TypeElement) declared.asElement()) + (arguments.isEmpty() ? "" : "<" + types(arguments, ",") + ">");
        }
        default -> type.getKind().name().toLowerCase(Locale.ROOT);
      };
    }

    String name(TypeElement type) {
      String name = type.getQualifiedName().toString().replace('$', '.');
      String home = packageOf(type);
      if (home.equals("java.lang")) return name.substring(home.length() + 1);
      return home.equals(packageOf(owner)) ? name.substring(home.length()) : name;
    }
  }
}
