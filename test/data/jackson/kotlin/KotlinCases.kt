import com.fasterxml.jackson.annotation.JsonIgnore
import com.fasterxml.jackson.annotation.JsonProperty
import com.fasterxml.jackson.annotation.JsonSubTypes
import com.fasterxml.jackson.annotation.JsonTypeInfo
import com.fasterxml.jackson.annotation.JsonValue
import javax.validation.Constraint
import javax.validation.Payload
import javax.validation.Valid
import javax.validation.constraints.*
import kotlin.properties.Delegates
import kotlin.reflect.KClass
import org.hibernate.validator.constraints.NotBlank as Filled

const val TWO = 1 + 1
private const val DIGIT = """\d"""

typealias MaybeText = String?

object Limits { const val THREE: Long = -1 + (1L shl 2) }

interface Update

@Size(max = 1) @Constraint(validatedBy = [])
annotation class Anywhere(val message: String = "", val groups: Array<KClass<*>> = [], val payload: Array<KClass<out Payload>> = [])

@Size(max = 1) @Constraint(validatedBy = [])
@Target(AnnotationTarget.FIELD, AnnotationTarget.TYPE)
annotation class Tiny(val message: String = "", val groups: Array<KClass<*>> = [], val payload: Array<KClass<out Payload>> = [])

class KotlinCases {
  // Use-site targets
  @Sent("{'p':'ab'}") data class OnField(@field:Size(max = 1) val p: String?)
  @Sent("{'p':'ab'}") data class OnGetter(@get:Size(max = 1) val p: String?)
  @Sent("{'p':'ab'}") data class OnParam(@param:Size(max = 1) val p: String?)
  @Sent("{'p':'ab'}") data class NoTarget(@Size(max = 1) val p: String?)
  @Sent("{'p':'ab'}") class OnSetter(@set:Size(max = 1) var p: String?)
  @Sent("{'p':'ab'}") class Several(@field:[Size(max = 1) NotNull] val p: String?)
  @Sent("{'p':'ab'}") class InBody { @Size(max = 1) var p: String? = null }
  @Sent("{'p':'ab'}") class OnAccessor { var p: String? = null
    @Size(max = 1) get }
  @Sent("{'p':'ab'}") class PrivateField(@field:Size(max = 1) private val p: String?, val q: Int?)
  @Sent("{'p':'ab'}") class Bare { @JvmField @Size(max = 1) var p: String? = null }
  @Sent("{'p':'ab'}") class OwnInConstructor(@Anywhere val p: String?)
  @Sent("{'p':'ab'}") class OwnInBody { @Anywhere var p: String? = null }
  @Sent("{'p':'ab'}") class OwnOnField(@field:Anywhere val p: String?)
  @Sent("{'p':'ab'}") class OwnForFields(@Tiny val p: String?)
  // Hibernate Validator 5 wants @Valid beside a type annotation.
  @Sent("{'p':['ab']}") class InType { @JvmField @Valid var p: List<@Tiny String>? = null }
  @Sent("{'p':'ab'}") class OnType(val p: @Tiny String?)
  @Sent("{'p':{'p':'ab'}}") class Cascades(@field:Valid val p: OnField?)
  @Sent("{'p':[{'p':'ab'}]}") class CascadesWithoutTarget(@Valid val p: List<OnField>?)
  @Sent("{'isOn':false}") data class BoxedIs(@get:AssertTrue val isOn: Boolean?)

  // Nullability and defaults
  @Sent("{'p':''}") data class Required(val p: String)
  @Sent("{'p':''}") data class RequiredAndFilled(@field:Filled val p: String)
  @Sent data class Defaulted(val p: String = "a")
  @Sent data class BadDefault(@field:Filled val p: String = "")
  @Sent data class NullableDefault(@field:NotNull val p: Int? = 1)
  @Sent data class Primitive(@field:Min(1) val p: Int)
  @Sent data class PrimitiveDefault(@field:Min(1) val p: Int = 20)
  @Sent data class Flag(val p: Boolean)
  @Sent data class EmptyList(@field:Size(min = 1) val p: List<String> = emptyList())
  @Sent data class ComputedDefault(val p: java.util.UUID = java.util.UUID.randomUUID())
  @Sent data class NestedDefault(@field:Valid val p: BadDefault = BadDefault())
  @Sent("{'p':[null]}") data class Elements(val p: List<String>?)
  @Sent data class Aliased(val p: MaybeText)
  @Sent data class Generic<T>(val p: T?, val q: Int?)
  @Sent class Variable { var p: String = "a" }
  @Sent class Value { val p: String = "a" }
  @Sent class PrivateSetter { var p: String = "a"
    private set }
  @Sent("{'p':'ab'}") class Inferred { @field:Size(max = 1) var p = "" }
  @Sent class Late { lateinit var p: String }
  @Sent class LateAndChecked { @field:NotNull lateinit var p: String }
  @Sent class Fallback(p: String?) { @field:NotNull val p: String = p ?: "a" }
  @Sent("{'p':'ab'}") class Observed { @get:Size(max = 1) var p: String? by Delegates.observable(null) { _, _, _ -> } }
  @Sent(groups = [Update::class]) class InGroup(@field:Size(max = 1, groups = [Update::class]) val p: String)

  // Inheritance
  interface Named { @get:Size(max = 1) val p: String? }
  open class Passing(@field:Size(max = 1) open val p: String?)
  open class Holding { @field:Size(max = 1) open var p: String? = null }
  open class Fixing(@field:NotNull val q: String)
  @Sent("{'p':'ab'}") class Implements(override val p: String?) : Named
  @Sent("{'p':'ab'}") class Overrides(override val p: String?) : Passing(p)
  @Sent("{'p':'ab'}") class Passes(p: String?) : Passing(p)
  @Sent("{'p':'ab'}") class Hides(override var p: String?) : Holding()
  @Sent class Fixes : Fixing("a")

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(JsonSubTypes.Type(Dot::class, name = "dot"), JsonSubTypes.Type(value = Line::class, name = "line"))
  sealed interface Shape
  data class Dot(@field:Min(1) val x: Int?) : Shape
  data class Line(@field:Max(1) val x: Int?) : Shape
  @Sent("{'p':{'kind':'dot','x':0}}", "{'p':{'kind':'line','x':0}}") class Drawing(@field:Valid val p: Shape?)

  // Constants
  @Sent("{'p':'ab'}", "{'p':'abc'}") class FileConstant(@field:Size(max = TWO) val p: String?)
  @Sent("{'p':3}", "{'p':4}") class ObjectConstant(@field:Max(Limits.THREE) val p: Long?)
  @Sent("{'p':'12$'}", "{'p':'1$'}") class Template(@field:Pattern(regexp = PATTERN) val p: String?) {
    companion object { const val PATTERN = "$DIGIT{${TWO}}\\\u0024" }
  }

  // Names and enums
  @Sent("{'isOn':true}", "{'on':true}") data class Is(@field:AssertTrue val isOn: Boolean)
  @Sent("{'isOn':true}") class IsInBody { @get:AssertTrue var isOn: Boolean = false }
  @Sent("{'eMail':''}", "{'email':''}") data class Capital(@field:NotNull val eMail: String?, val q: Int?)
  @Sent("{'eMail':''}", "{'email':''}") class CapitalInBody { @field:NotNull var eMail: String? = null }
  @Sent("{'in':''}") data class Quoted(val `in`: String)
  @Sent("{'q':''}", "{'p':''}") data class Renamed(@JsonProperty("q") @field:NotNull val p: String?)
  @Sent("{'p':'ab'}") class Ignored { @JsonIgnore @field:Size(max = 1) var p: String? = null }

  enum class Colour(@get:JsonValue val code: String) { RED("r"), BLUE(code = "b") }
  @Sent("{'p':'b'}", "{'p':'RED'}") data class Coloured(val p: Colour = Colour.RED)
}
