import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.Set;
import org.jetbrains.kotlin.cli.common.messages.MessageCollector;
import org.jetbrains.kotlin.cli.jvm.compiler.*;
import org.jetbrains.kotlin.com.intellij.lang.ASTNode;
import org.jetbrains.kotlin.com.intellij.openapi.util.Disposer;
import org.jetbrains.kotlin.com.intellij.psi.*;
import org.jetbrains.kotlin.config.*;
import org.jetbrains.kotlin.psi.*;

/** Reads paths, one a line, and prints a line for each: `ok` or `error`, then the facts of the compiler's tree. */
public class CompilerFacts {
  static final Set<String> CONDITION_OPERATORS = Set.of("&&", "||", "==", "!=", "===", "!==", "<", ">", "<=", ">=");

  final StringBuilder facts = new StringBuilder();
  boolean hasErrors;

  public static void main(String[] arguments) throws IOException {
    var configuration = new CompilerConfiguration();
    configuration.put(CommonConfigurationKeys.MESSAGE_COLLECTOR_KEY, MessageCollector.Companion.getNONE());
    var environment = KotlinCoreEnvironment.createForProduction(
        Disposer.newDisposable(), configuration, EnvironmentConfigFiles.JVM_CONFIG_FILES);
    var factory = new KtPsiFactory(environment.getProject(), false);
    var paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String path : paths.lines().toList()) {
      String text = new String(Files.readAllBytes(Path.of(path)), StandardCharsets.UTF_8)
          .replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
      var reading = new CompilerFacts();
      reading.visit(factory.createFile(path.endsWith(".kts") ? "a.kts" : "a.kt", text).getNode(), false);
      System.out.println((reading.hasErrors ? "error" : "ok") + reading.facts);
    }
    System.exit(0);
  }

  void visit(ASTNode node, boolean isInHeader) {
    PsiElement element = node.getPsi();
    if (element instanceof PsiComment) {
      if (!node.getText().startsWith("#!")) note("comment", node.getStartOffset(), element.getTextRange().getEndOffset());
      return;
    }
    if (node.getFirstChildNode() == null && !(element instanceof PsiErrorElement)) return;
    if (element instanceof PsiErrorElement) hasErrors = true;
    else if (!isInHeader) describe(element, element.getParent());
    boolean isHeader = isInHeader || element instanceof KtImportDirective || element instanceof KtPackageDirective;
    for (ASTNode child = node.getFirstChildNode(); child != null; child = child.getTreeNext()) visit(child, isHeader);
  }

  void describe(PsiElement element, PsiElement parent) {
    if (element instanceof KtEnumEntry entry) note("enumEntry", entry.getNameIdentifier());
    else if (element instanceof KtClassOrObject declaration) {
      note("className", declaration.getNameIdentifier());
      note("class", element);
    } else if (element instanceof KtNamedFunction function) {
      note("functionName", function.getNameIdentifier());
      note(function.getNameIdentifier() == null ? "lambda" : "function", element);
    } else if (element instanceof KtAnnotationEntry annotation) {
      PsiElement type = annotation.getTypeReference();
      if (type != null) note("annotationName", startOf(type), startOf(type));
      note("annotation", element);
    } else if (element instanceof KtCallExpression call) {
      PsiElement callee = call.getCalleeExpression();
      if (isTypeBeforeColons(call)) note("reference", chainStart(call), endOf(callee));
      else {
        if (callee instanceof KtNameReferenceExpression) note("callee", chainStart(call), endOf(callee));
        note("call", chainStart(call), endOf(call));
      }
    } else if (element instanceof KtNameReferenceExpression) {
      if (isValue(element, parent)) note("reference", chainStart(element), endOf(element));
    } else note(kindOf(element, parent), element);
  }

  static String kindOf(PsiElement element, PsiElement parent) {
    if (element instanceof KtValueArgument) return "argument";
    if (element instanceof KtTypeReference) return isDeclaredType(parent) ? "type" : null;
    if (element instanceof KtConstructor || element instanceof KtPropertyAccessor || element instanceof KtClassInitializer) return "function";
    if (element instanceof KtParameter parameter) return parameter.isFunctionTypeParameter() ? null : "variable";
    if (element instanceof KtDestructuringDeclaration) return parent instanceof KtParameter ? null : "variable";
    if (element instanceof KtVariableDeclaration) return "variable";
    if (element instanceof KtBinaryExpression binary) {
      return CONDITION_OPERATORS.contains(binary.getOperationReference().getText()) ? "condition" : "binary";
    }
    if (element instanceof KtUnaryExpression unary) return unary.getOperationReference().getText().equals("!") ? "not" : "unary";
    if (element instanceof KtBinaryExpressionWithTypeRHS) return "cast";
    if (element instanceof KtIsExpression || element instanceof KtWhenConditionIsPattern) return "typeTest";
    if (element instanceof KtWhenConditionInRange) return "rangeTest";
    if (element instanceof KtConstantExpression) return "literal";
    if (element instanceof KtStringTemplateExpression) return "string";
    if (element instanceof KtLambdaExpression) return "lambda";
    if (element instanceof KtIfExpression) return "if";
    if (element instanceof KtWhenExpression) return "when";
    if (element instanceof KtWhenEntry) return "branch";
    if (element instanceof KtLoopExpression) return "loop";
    if (element instanceof KtTryExpression) return "try";
    if (element instanceof KtCatchClause) return "catch";
    if (element instanceof KtReturnExpression || element instanceof KtThrowExpression
        || element instanceof KtBreakExpression || element instanceof KtContinueExpression) return "jump";
    if (element instanceof KtInstanceExpressionWithLabel) return "self";
    if (element instanceof KtArrayAccessExpression) return "index";
    if (element instanceof KtParenthesizedExpression) return "parenthesized";
    if (element instanceof KtCollectionLiteralExpression) return "collection";
    if (element instanceof KtCallableReferenceExpression) return "callableReference";
    if (element instanceof KtClassLiteralExpression) return "classLiteral";
    if (element instanceof KtImportDirective) return "import";
    if (element instanceof KtTypeParameter) return "typeParameter";
    if (element instanceof KtTypeAlias) return "typeAlias";
    if (element instanceof KtSuperTypeListEntry) return parent instanceof KtInitializerList ? null : "supertype";
    return null;
  }

  static boolean isDeclaredType(PsiElement owner) {
    if (owner instanceof KtParameter parameter) return !parameter.isFunctionTypeParameter();
    if (owner instanceof KtNamedFunction function) return function.getNameIdentifier() != null;
    return owner instanceof KtVariableDeclaration || owner instanceof KtPropertyAccessor
        || owner instanceof KtBinaryExpressionWithTypeRHS || owner instanceof KtIsExpression
        || owner instanceof KtWhenConditionIsPattern;
  }

  static boolean isValue(PsiElement name, PsiElement parent) {
    if (parent instanceof KtCallExpression) return false;
    if (parent instanceof KtCallableReferenceExpression reference) return reference.getCallableReference() != name;
    return !(parent instanceof KtUserType || parent instanceof KtValueArgumentName
        || parent instanceof KtInstanceExpressionWithLabel || parent instanceof KtTypeConstraint);
  }

  /** The compiler reads the left of `List<A>::size` as a call. */
  static boolean isTypeBeforeColons(KtCallExpression call) {
    PsiElement user = isSelector(call) ? call.getParent().getParent() : call.getParent();
    return user instanceof KtDoubleColonExpression && call.getValueArgumentList() == null && call.getLambdaArguments().isEmpty();
  }

  static boolean isSelector(PsiElement element) {
    return element.getParent() instanceof KtQualifiedExpression qualified && qualified.getSelectorExpression() == element;
  }

  /** Where the receiver begins, which the compiler keeps outside a call. */
  static int chainStart(PsiElement element) {
    PsiElement outer = element;
    while (outer.getParent() instanceof KtCallExpression call && call.getCalleeExpression() == outer) outer = call;
    return startOf(isSelector(outer) ? outer.getParent() : element);
  }

  /** The compiler counts the comments around a declaration as part of it. */
  static boolean isCode(PsiElement element) {
    return !(element instanceof PsiComment || element instanceof PsiWhiteSpace) && element.getTextLength() > 0;
  }

  static int startOf(PsiElement element) {
    PsiElement child = element.getFirstChild();
    while (child != null && !isCode(child)) child = child.getNextSibling();
    return child == null ? element.getNode().getStartOffset() : startOf(child);
  }

  /** Without a closing `;`. */
  static int endOf(PsiElement element) {
    PsiElement child = element.getLastChild();
    while (child != null && (!isCode(child) || child.textMatches(";"))) child = child.getPrevSibling();
    return child == null ? element.getTextRange().getEndOffset() : endOf(child);
  }

  void note(String kind, PsiElement element) {
    if (kind != null && element != null) note(kind, startOf(element), endOf(element));
  }

  void note(String kind, int start, int end) {
    facts.append(',').append(kind).append(' ').append(start).append(' ').append(end);
  }
}
