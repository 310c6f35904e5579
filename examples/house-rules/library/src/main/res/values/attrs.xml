<resources>
    <declare-styleable name="PullToRefresh">
        <attr name="pullMode" format="string" />
    </declare-styleable>
</resources>
