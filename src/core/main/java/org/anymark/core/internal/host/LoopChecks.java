package org.anymark.core.internal.host;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.Label;
import java.lang.classfile.attribute.StackMapTableAttribute;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Lets an endless loop in a site's plugin be ended. Java cannot stop a thread from outside, so the plugin's classes get
 * a call of {@link #check} at the start of each method, and before each jump backwards.
 */
public final class LoopChecks {
    private static final ClassDesc SELF = ClassDesc.of(LoopChecks.class.getName());
    private static final MethodTypeDesc CHECK = MethodTypeDesc.of(ConstantDescs.CD_void, ConstantDescs.CD_Class);

    private LoopChecks() {}

    /** Plugins call this, each with its own class. */
    public static void check(Class<?> caller) {
        if (caller.getClassLoader() instanceof CompiledLoader loader && loader.isAbandoned()) {
            throw new CancellationException("its build was given up");
        }
    }

    static byte[] addTo(byte[] classFile) {
        // The checks leave the stack as it is, so the compiler's frames still hold. New ones would need other classes.
        ClassFile files = ClassFile.of(ClassFile.StackMapsOption.DROP_STACK_MAPS);
        ClassModel model = files.parse(classFile);
        ClassDesc type = model.thisClass().asSymbol();
        return files.transformClass(model, ClassTransform.transformingMethods((method, element) -> {
            if (element instanceof CodeModel code) {
                method.transformCode(code, new Inserter(code, type));
            } else {
                method.with(element);
            }
        }));
    }

    /** Copies one method's code, and puts in the checks. */
    private static final class Inserter implements CodeTransform {
        private final CodeModel code;
        private final ClassDesc type;
        private final Set<Label> passed = new HashSet<>();

        Inserter(CodeModel code, ClassDesc type) {
            this.code = code;
            this.type = type;
        }

        @Override
        public void atStart(CodeBuilder copy) {
            copy.ldc(type).invokestatic(SELF, "check", CHECK);
        }

        @Override
        public void accept(CodeBuilder copy, CodeElement element) {
            if (element instanceof LabelTarget target) {
                passed.add(target.label());
            } else if (element instanceof BranchInstruction jump && passed.contains(jump.target())) {
                copy.ldc(type).invokestatic(SELF, "check", CHECK);
            }
            copy.with(element);
        }

        @Override
        public void atEnd(CodeBuilder copy) {
            code.findAttribute(Attributes.stackMapTable())
                    .ifPresent(frames -> copy.with(StackMapTableAttribute.of(frames.entries())));
        }
    }
}
