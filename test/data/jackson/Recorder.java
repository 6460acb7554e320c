import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.introspect.*;
import java.lang.reflect.Executable;
import java.util.*;
import javax.validation.*;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** Sends JSON to each class nested in the first argument, under the mapper that the second names, and prints the answers. */
public class Recorder {
  /** What Spring Boot adds through jackson-module-parameter-names, which Debian lacks. */
  static class ParameterNames extends NopAnnotationIntrospector {
    @Override
    public String findImplicitPropertyName(AnnotatedMember member) {
      if (!(member instanceof AnnotatedParameter parameter)) return null;
      var declared = ((Executable) parameter.getMember()).getParameters()[parameter.getIndex()];
      return declared.isNamePresent() ? declared.getName() : null;
    }
  }

  static ObjectMapper mapper(String name) throws Exception {
    var mapper = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    mapper.setAnnotationIntrospector(AnnotationIntrospector.pair(new JacksonAnnotationIntrospector(), new ParameterNames()));
    switch (name) {
      case "strict" -> mapper
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES, DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .enable(MapperFeature.USE_STD_BEAN_NAMING)
          .disable(MapperFeature.ALLOW_FINAL_FIELDS_AS_MUTATORS);
      case "snake" -> mapper.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
      case "kotlin" -> mapper.registerModule((com.fasterxml.jackson.databind.Module)
          Class.forName("com.fasterxml.jackson.module.kotlin.KotlinModule").getConstructor().newInstance());
    }
    return mapper;
  }

  public static void main(String[] args) throws Exception {
    java.util.logging.LogManager.getLogManager().reset();
    var mapper = mapper(args[1]);
    var plain = new ObjectMapper();
    var validator = Validation.byDefaultProvider().configure()
        .messageInterpolator(new ParameterMessageInterpolator()).buildValidatorFactory().getValidator();
    var types = Class.forName(args[0]).getDeclaredClasses();
    Arrays.sort(types, Comparator.comparing(Class::getName));
    for (var type : types) {
      var sent = type.getDeclaredAnnotation(Sent.class);
      if (sent == null) continue;
      var inputs = new ArrayList<>(List.of("{}", "{'p':null}"));
      inputs.addAll(List.of(sent.value()));
      var answers = new ArrayList<>();
      for (var input : inputs) {
        var json = input.replace('\'', '"');
        Object answer;
        try {
          answer = validator.validate(mapper.readValue(json, type), sent.groups()).stream()
              .map(each -> each.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName())
              .distinct().sorted().toList();
        } catch (com.fasterxml.jackson.databind.exc.InvalidDefinitionException mistake) {
          throw mistake;
        } catch (JsonMappingException refusal) {
          answer = "refused";
        } catch (ValidationException failure) {
          System.err.println(type.getSimpleName() + ": " + failure);
          answer = "fails";
        }
        answers.add(List.of(plain.readTree(json), answer));
      }
      var groups = Arrays.stream(sent.groups()).map(Class::getSimpleName).toList();
      System.out.println(plain.writeValueAsString(List.of(type.getSimpleName(), groups, answers)));
    }
  }
}
