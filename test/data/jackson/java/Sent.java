import java.lang.annotation.*;

/** The JSON that a class is sent, beside {} and {"p":null}, and the groups in which it is then validated. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Sent {
  String[] value() default {};

  Class<?>[] groups() default {};
}
