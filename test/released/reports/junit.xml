<?xml version="1.0" encoding="UTF-8"?>
<!-- format: 1 -->
<testsuites name="mine 1.0" tests="7" failures="0" errors="0" skipped="5">
  <testsuite name="good.t" tests="1" failures="0" errors="0" skipped="0">
    <testcase name="good.t" classname="good.t" file="t/good.t" line="1"/>
  </testsuite>
  <testsuite name="part.t" tests="1" failures="0" errors="0" skipped="1">
    <testcase name="part.t" classname="part.t" file="t/part.t" line="1">
      <skipped message="known failure"></skipped>
    </testcase>
  </testsuite>
  <testsuite name="sums" tests="5" failures="0" errors="0" skipped="4">
    <testcase name="right" classname="sums" file="spec/sums.yaml" line="5"/>
    <testcase name="wrong" classname="sums" file="spec/sums.yaml" line="6">
      <skipped message="known failure"></skipped>
    </testcase>
    <testcase name="left out" classname="sums" file="spec/sums.yaml" line="7">
      <skipped message="too slow"></skipped>
    </testcase>
    <testcase name="racy" classname="sums" file="spec/sums.yaml" line="8">
      <skipped message="flaky, passed on attempt 1: a race https://example.org/1"></skipped>
    </testcase>
    <testcase name="only seen" classname="sums" file="spec/sums.yaml" line="9">
      <skipped message="known failure"></skipped>
    </testcase>
  </testsuite>
</testsuites>
