import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.math.BigDecimal;
import java.util.*;
import javax.validation.Valid;
import javax.validation.constraints.*;
import lombok.*;
import lombok.extern.jackson.Jacksonized;

interface Create {}

public class Cases {
  // Primitives
  @Sent public static class PlainInt { public int p; }
  @Sent({"{'p':0}", "{'p':1}"}) @Data public static class MinInt { @Min(1) int p; }
  @Sent public static class MaxLong { @Max(5) public long p; }
  @Sent public static class DecimalMinDouble { @DecimalMin("0.5") public double p; }
  @Sent @Data public static class NotNullInt { @NotNull int p; }
  @Sent public static class NotNullChar { @NotNull public char p; }
  @Sent public static class NullShort { @Null public short p; }
  @Sent("{'p':true}") @Data public static class Accepted { @AssertTrue boolean p; }
  @Sent public static class Declined { @AssertFalse public boolean p; }
  @Sent public static class Boxed { @Min(1) public Integer p; }
  @Sent("{'p':1}") public record MinComponent(@Min(1) int p) {}
  @Sent public record PlainComponent(boolean p) {}
  @Sent("{'p':[1,null]}") public static class Ints { public int[] p; }
  @Sent(groups = Create.class) public static class InGroup { @Max(value = 5, groups = Create.class) public int p; }
  @Sent public static class Inherits extends MinInt { @Max(9) public int getP() { return p; } }

  // Initial values
  @Sent("{'p':2}") @Data public static class Page { @NotNull Integer p = 1; }
  @Sent @Data public static class PageSize { @Min(1) int p = 20; }
  @Sent @Data public static class BadStart { @Size(min = 1) String p = ""; }
  @Sent @Data public static class StartsNull { @NotNull String p = null; }
  @Sent @Data public static class Price { @NotNull @DecimalMin("2") BigDecimal p = new BigDecimal("1.50"); }
  @Sent @Data public static class Lines { @NotNull @Size(min = 1) List<String> p = new ArrayList<>(); }
  @Sent @Data public static class Computed { @NotNull UUID p = UUID.randomUUID(); }
  @Sent("{'p':{'p':'a'}}") @Data public static class Nested { @NotNull @Valid StartsNull p = new StartsNull(); }
  @Sent public static class InConstructor { @NotNull public String p; public InConstructor() { p = "a"; } }
  @Sent @Data @NoArgsConstructor @AllArgsConstructor public static class BothConstructors { @NotNull Integer p = 1; int q; }
  @Sent @Getter @AllArgsConstructor public static class Passed { @NotNull Integer p = 1; String q; }
  @Sent @Getter @Builder @Jacksonized public static class Built { @NotNull Integer p = 1; }
  @Sent @Getter @Builder @Jacksonized public static class BuiltDefault { @NotNull @Builder.Default Integer p = 1; }
  @Sent public static class Created {
    @NotNull Integer p = 1;
    @JsonCreator Created(@JsonProperty("p") Integer p) { this.p = p; }
  }
  @Sent public record Defaults(@NotNull Integer p) { public Defaults { if (p == null) p = 1; } }
  @Sent public record DefaultsZero(@Min(1) int p) { public DefaultsZero { p = p <= 0 ? 20 : p; } }
  @Sent public static class SetterDefaults { @NotNull String p; public void setP(String p) { this.p = p == null ? "" : p; } }
  @Sent public static class SetterTrims { @NotNull String p; public void setP(String p) { this.p = p == null ? null : p.trim(); } }
  @Sent @Data public static class Skips { @NotNull @JsonSetter(nulls = Nulls.SKIP) Integer p = 1; }
  @Sent @Data public static class Fails { @JsonSetter(nulls = Nulls.FAIL) String p; }
  @Sent @Getter public static class Fixed { @NotNull final Integer p = Integer.valueOf(1); }

  // Names. Jackson 2.14 does not apply a strategy to the parameters of a constructor, so no case asks for that.
  @Sent({"{'url':''}", "{'URL':''}"}) @Data public static class Capitals { @NotNull private String URL; }
  @Sent({"{'email':''}", "{'eMail':''}", "{'EMail':''}", "{'e_mail':''}"}) @Data
  public static class SecondCapital { @NotNull private String eMail; }
  @Sent({"{'email':''}", "{'eMail':''}"}) @Value @JsonNaming
  public static class Immutable { @NotNull String eMail; String other; }
  @Sent({"{'homeURLPath':''}", "{'home_urlpath':''}"}) @Data public static class Words { @NotNull private String homeURLPath; }
  @Sent({"{'aB':''}", "{'a_b':''}"}) @JsonNaming @Data public static class OptsOut { @NotNull public String aB; }
  @Sent({"{'first-name':''}", "{'first_name':''}"}) @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
  public static class OwnStrategy { @NotNull public String firstName; }
  @Sent({"{'keptName':''}", "{'kept_name':''}"}) public static class Named { @NotNull @JsonProperty("keptName") String a; }

  // Enums
  enum Coded { RED("r"); final String code; Coded(String code) { this.code = code; } public String toString() { return code; } }
  enum Lowered { RED; public String toString() { return name().toLowerCase(Locale.ROOT); } }
  @Sent({"{'p':'RED'}", "{'p':'r'}"}) public static class ByField { @NotNull public Coded p = Coded.RED; }
  @Sent({"{'p':'RED'}", "{'p':'red'}"}) public record ByName(Lowered p) {}
}
