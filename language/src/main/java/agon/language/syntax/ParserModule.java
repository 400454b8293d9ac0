package agon.language.syntax;

import agon.language.ast.AstPackage;
import agon.language.parser.antlr.AgonAntlrTokenFileProvider;
import agon.language.parser.antlr.internal.InternalAgonLexer;
import agon.language.services.AgonGrammarAccess;
import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.name.Names;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.common.services.DefaultTerminalConverters;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;

/**
 * Wires up Xtext's parser, and nothing else. A model is one file with no imports, so it needs none of the resource sets,
 * indexes and lazy linking that Xtext's standard set-up spends its start-up time on.
 */
final class ParserModule extends AbstractModule {
    static Injector injector() {
        EPackage.Registry.INSTANCE.put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.put(AstPackage.eNS_URI, AstPackage.eINSTANCE);
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        // Guice would generate classes through an interface that newer Javas warn of, and only slow the start by it.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        return Guice.createInjector(new ParserModule());
    }

    @Override
    protected void configure() {
        bindConstant().annotatedWith(Names.named(Constants.LANGUAGE_NAME)).to("agon.language.Agon");
        bind(ClassLoader.class).toInstance(ParserModule.class.getClassLoader());
        bind(IGrammarAccess.class).to(AgonGrammarAccess.class);
        bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
        bind(IValueConverterService.class).to(DefaultTerminalConverters.class);
        bind(IAntlrTokenFileProvider.class).to(AgonAntlrTokenFileProvider.class);
        bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class).asEagerSingleton();
        bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(InternalAgonLexer.class);
    }
}
